package io.continua.tools;

import com.fasterxml.jackson.core.JsonGenerator;
import io.continua.engine.Engine;
import io.continua.schemas.Contracts;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.command.AskBookEncoder;
import io.continua.schemas.command.AskExposureEncoder;
import io.continua.schemas.command.AskResidualEncoder;
import io.continua.schemas.command.TickEncoder;
import io.continua.schemas.snapshot.SavedDayDecoder;
import io.continua.schemas.snapshot.SavedGuaranteeDecoder;
import io.continua.schemas.snapshot.SavedOrderDecoder;
import io.continua.schemas.snapshot.SavedPositionDecoder;
import io.continua.schemas.snapshot.SavedSalesDecoder;
import io.continua.schemas.type.MarketId;
import io.continua.tools.json.MessageWriter;
import io.continua.tools.json.Times;
import io.continua.tools.json.Vocabulary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An engine's state for operations staff: a summary, then open orders, books, positions, room and exposure. */
final class StateReport {
    private final Engine engine;
    private final Vocabulary vocabulary = new Vocabulary(new Directory());
    private final MessageWriter out;
    private final MessageBuffer question = new MessageBuffer(256);
    private final MessageCursor cursor = new MessageCursor();
    private final MessageBuffer listed = new MessageBuffer(4096);

    // What there is to ask about, each as two ids.
    private final SortedSet<Long> books = new TreeSet<>();
    private final SortedSet<Long> covers = new TreeSet<>();
    private final SortedSet<Long> rooms = new TreeSet<>();
    private int savedDay;

    StateReport(Engine engine, OutputStream output) throws IOException {
        this.engine = engine;
        this.out = new MessageWriter(vocabulary, output);
    }

    /** @param timeNs the time to show, which may lie after the last command */
    void write(long sequence, long timeNs) throws IOException {
        JsonGenerator json = out.start();
        json.writeStringField("state", "summary");
        json.writeNumberField("sequence", sequence);
        json.writeStringField("at", sequence == 0 ? null : Times.format(timeNs));
        json.writeStringField("hash", engine.stateHash());
        out.finish();
        if (sequence > 0) {
            question.clear().append(new TickEncoder());
            engine.apply(timeNs, cursor.first(question));
            engine.forEachSaved(this::gather);
            writeDetails();
        }
        out.flush();
    }

    private void gather(MessageCursor saved) {
        vocabulary.directory().learn(saved);
        switch (saved.templateId()) {
            case SavedDayDecoder.TEMPLATE_ID ->
                savedDay = saved.as(new SavedDayDecoder()).day();
            case SavedPositionDecoder.TEMPLATE_ID -> saved.copyTo(listed);
            case SavedOrderDecoder.TEMPLATE_ID -> gatherOrder(saved);
            case SavedSalesDecoder.TEMPLATE_ID -> {
                SavedSalesDecoder sales = saved.as(new SavedSalesDecoder());
                addRooms(sales.account(), savedDay, sales.first(), sales.last());
            }
            case SavedGuaranteeDecoder.TEMPLATE_ID -> {
                SavedGuaranteeDecoder guarantee = saved.as(new SavedGuaranteeDecoder());
                if (guarantee.allotted() > 0) {
                    covers.add(pair(guarantee.operatorId(), guarantee.market().value()));
                }
            }
            default -> {}
        }
    }

    private void gatherOrder(MessageCursor saved) {
        saved.copyTo(listed);
        SavedOrderDecoder order = saved.as(new SavedOrderDecoder());
        int contract = order.contract();
        books.add(pair(contract, order.zone()));
        if (Contracts.market(contract) == MarketId.XBID) {
            addRooms(
                    order.account(),
                    Contracts.day(contract),
                    Contracts.firstPeriod(contract),
                    Contracts.lastPeriod(contract));
        }
    }

    private void addRooms(int account, int day, int first, int last) {
        IntStream.rangeClosed(first, last)
                .forEach(period -> rooms.add(pair(account, Contracts.quarterHour(day, period))));
    }

    private void writeDetails() throws IOException {
        for (MessageCursor saved = new MessageCursor().over(listed); saved.next(); ) {
            out.start();
            out.finish("state", saved);
        }
        for (long book : books) {
            question.clear()
                    .append(new AskBookEncoder())
                    .contract(first(book))
                    .zone(second(book))
                    .depth(AskBookEncoder.depthNullValue());
            out.start();
            out.finish("state", answer());
        }
        for (long room : rooms) {
            question.clear()
                    .append(new AskResidualEncoder())
                    .account(first(room))
                    .day(Contracts.day(second(room)))
                    .period((short) Contracts.firstPeriod(second(room)));
            writeQuestionAndAnswer();
        }
        for (long cover : covers) {
            question.clear()
                    .append(new AskExposureEncoder())
                    .operatorId(first(cover))
                    .market(MarketId.get((short) second(cover)));
            writeQuestionAndAnswer();
        }
    }

    private void writeQuestionAndAnswer() throws IOException {
        out.start();
        out.add("state", cursor.first(question));
        out.addFields(answer());
        out.finish();
    }

    private MessageCursor answer() {
        return cursor.first(engine.apply(engine.time(), cursor.first(question)));
    }

    private static long pair(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    private static int first(long pair) {
        return (int) (pair >>> Integer.SIZE);
    }

    private static int second(long pair) {
        return (int) pair;
    }
}
