package io.continua.engine;

import io.continua.engine.calendar.MarketClock;
import io.continua.engine.registry.Refusal;
import io.continua.engine.trading.Lookahead;
import io.continua.engine.trading.MarginCalls;
import io.continua.engine.trading.OrderDesk;
import io.continua.engine.trading.Venue;
import io.continua.engine.xbid.Uncrosser;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Templates;
import io.continua.schemas.Units;
import io.continua.schemas.command.BasketDecoder;
import io.continua.schemas.command.CancelOrderDecoder;
import io.continua.schemas.command.HibernateOrderDecoder;
import io.continua.schemas.command.MassCancelDecoder;
import io.continua.schemas.command.ModifyOrderDecoder;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.schemas.command.RegisterOtcDecoder;
import io.continua.schemas.command.TickDecoder;
import io.continua.schemas.command.WakeOrderDecoder;
import io.continua.schemas.command.WithdrawOtcDecoder;
import io.continua.schemas.event.RejectedEncoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;

/**
 * The exchange's state machine. The same commands at the same times give the same events, byte for byte.
 *
 * <p>One thread at a time may use it. An exception from it means a broken invariant: the process must stop.
 */
public final class Engine {
    /** Goes up when the same commands would give other events. A journal records the version that wrote it. */
    public static final int RULES_VERSION = 1;

    private static final int USUAL_EVENT_BYTES = 1 << 20;
    private static final int SAVE_CHUNK_BYTES = 1 << 16;

    private final MessageBuffer events = new MessageBuffer(USUAL_EVENT_BYTES);
    private final Markets markets = new Markets(Venue.empty(events));
    private final MarketClock clock = markets.venue.clock();
    private final OrderDesk desk = markets.desk;
    private final Uncrosser uncrosser = markets.xbid.uncrosser();
    private final Lookahead lookahead = desk.openOrders().newLookahead();
    private final MarginCalls mteMarginCalls = markets.mte.marginCalls();
    private final SetUpAdapter setUp = new SetUpAdapter(markets);
    private final Questions questions = new Questions(markets);
    private final NewOrderDecoder newOrder = new NewOrderDecoder();
    private final ModifyOrderDecoder modify = new ModifyOrderDecoder();
    private final CancelOrderDecoder cancel = new CancelOrderDecoder();
    private final BasketDecoder basket = new BasketDecoder();
    private final HibernateOrderDecoder hibernate = new HibernateOrderDecoder();
    private final WakeOrderDecoder wake = new WakeOrderDecoder();

    /**
     * Moves the clock, and then carries out a command.
     *
     * @param timeNs no earlier than the last command's
     * @param command one that {@code CommandValidator} has passed
     * @return the events, valid until the next call
     */
    public MessageBuffer apply(long timeNs, MessageCursor command) {
        events.reset(USUAL_EVENT_BYTES);
        if (clock.alarm() <= timeNs) {
            markets.catchUp(timeNs);
        }
        clock.moveTo(timeNs);
        switch (command.templateId()) {
            case NewOrderDecoder.TEMPLATE_ID -> desk.enter(command.as(newOrder));
            case ModifyOrderDecoder.TEMPLATE_ID -> desk.modify(command.as(modify));
            case CancelOrderDecoder.TEMPLATE_ID -> desk.cancel(command.as(cancel));
            case BasketDecoder.TEMPLATE_ID -> desk.enter(command.as(basket));
            case HibernateOrderDecoder.TEMPLATE_ID -> desk.hibernate(command.as(hibernate));
            case WakeOrderDecoder.TEMPLATE_ID -> desk.wake(command.as(wake));
            default -> applyOther(command);
        }
        uncrosser.run();
        // No other market's trades can raise exposure above cover.
        if (mteMarginCalls.isWatching()) {
            mteMarginCalls.report();
        }
        return events;
    }

    /** Whoever has several commands waiting may show them to this first, and then applies them as usual. */
    public Lookahead lookahead() {
        return lookahead;
    }

    /** The time of the last command, or {@link Units#NO_TIME}. */
    public long time() {
        return clock.now();
    }

    /** The clock alone will change nothing before this. The sequencer sends a tick then. */
    public long nextDeadline() {
        return clock.alarm();
    }

    /** Gives the whole state as SBE messages, a chunk at a time, in an order that depends on nothing but that state. */
    public void save(Consumer<MessageBuffer> chunks) {
        MessageBuffer out = new MessageBuffer(SAVE_CHUNK_BYTES, chunks);
        markets.save(out);
        out.flush();
    }

    /** Visits each message that {@link #save} gives. */
    public void forEachSaved(Consumer<MessageCursor> visitor) {
        MessageCursor saved = new MessageCursor();
        save(chunk -> {
            for (saved.over(chunk); saved.next(); ) {
                visitor.accept(saved);
            }
        });
    }

    /** Makes an engine again from all that {@link #save} gave, in order. */
    public static final class Restorer {
        private final Engine engine = new Engine();
        private final RestoreAdapter adapter = new RestoreAdapter(engine.markets);

        public void restore(MessageCursor saved) {
            adapter.restore(saved);
        }

        public Engine finish() {
            adapter.finish();
            return engine;
        }
    }

    /** An engine in the same state, made by saving and restoring this one. */
    public Engine copy() {
        Restorer restorer = new Restorer();
        forEachSaved(restorer::restore);
        return restorer.finish();
    }

    /** Whether any order is to be cancelled when its user disconnects. */
    public boolean hasTiedOrders() {
        return desk.openOrders().anyMatch(order -> order.tiedTo() != Units.NO_ID);
    }

    public boolean hasUsers() {
        return markets.venue.registry().users().count() > 0;
    }

    /** The SHA-256 of what {@link #save} gives, in hexadecimal. */
    public String stateHash() {
        return saveAndHash(chunk -> {});
    }

    /** Does as {@link #save} does, and returns the {@link #stateHash}. */
    public String saveAndHash(Consumer<MessageBuffer> chunks) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            save(chunks.andThen(chunk -> digest.update(chunk.bytes().byteArray(), 0, chunk.length())));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private void applyOther(MessageCursor command) {
        int template = command.templateId();
        try {
            if (template == MassCancelDecoder.TEMPLATE_ID) {
                desk.cancel(command.as(new MassCancelDecoder()));
            } else if (template == RegisterOtcDecoder.TEMPLATE_ID) {
                desk.otc().register(command.as(new RegisterOtcDecoder()));
            } else if (template == WithdrawOtcDecoder.TEMPLATE_ID) {
                desk.otc().withdraw(command.as(new WithdrawOtcDecoder()));
            } else if (Templates.isQuestion(template)) {
                questions.answer(command);
            } else if (template != TickDecoder.TEMPLATE_ID) {
                setUp.apply(command);
            }
        } catch (Refusal refusal) {
            events.append(new RejectedEncoder())
                    .operatorId(Templates.startsWithOperator(template) ? command.operator() : Units.NO_ID)
                    .id(Units.NO_ORDER_ID)
                    .reason(refusal.reason());
        }
        markets.reportMarginCalls();
    }
}
