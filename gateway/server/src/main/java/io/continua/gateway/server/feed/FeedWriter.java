package io.continua.gateway.server.feed;

import io.continua.engine.grid.Grid;
import io.continua.gateway.client.ZoneBook;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.event.ResultDecoder;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.feed.BookUpdateEncoder;
import io.continua.schemas.feed.CapacitiesEncoder;
import io.continua.schemas.feed.ContractStateEncoder;
import io.continua.schemas.feed.FeedHeartbeatEncoder;
import io.continua.schemas.feed.PublicResultEncoder;
import io.continua.schemas.feed.PublicTradeEncoder;
import io.continua.schemas.feed.SnapshotEndEncoder;
import io.continua.schemas.feed.SnapshotStartEncoder;
import io.continua.schemas.feed.ZoneNameEncoder;
import io.continua.schemas.type.Flag;

/** Encodes the feed's messages, one at a time, into a buffer that each call returns. */
final class FeedWriter {
    private final MessageBuffer out = new MessageBuffer(64 * 1024);
    private final BookUpdateEncoder update = new BookUpdateEncoder();
    private final CapacitiesEncoder capacities = new CapacitiesEncoder();
    private final PublicTradeEncoder trade = new PublicTradeEncoder();
    private final ContractStateEncoder state = new ContractStateEncoder();
    private final FeedHeartbeatEncoder heartbeat = new FeedHeartbeatEncoder();

    MessageBuffer zoneName(long number, int zone, String code) {
        out.clear().append(new ZoneNameEncoder()).number(number).zone(zone).code(code);
        return out;
    }

    MessageBuffer state(ShownContract contract, boolean halted) {
        out.clear()
                .append(state)
                .number(contract.stateNumber)
                .contract(contract.id)
                .phase((short) contract.phase)
                .open(contract.closed ? Flag.FALSE : Flag.TRUE)
                .halted(halted ? Flag.TRUE : Flag.FALSE)
                .closesAt(contract.closesAt)
                .controlPrice(contract.controlPrice);
        return out;
    }

    MessageBuffer book(long number, long previous, long time, ZoneBook book, LevelChanges changes) {
        int tail = BookUpdateEncoder.LevelsEncoder.sbeHeaderSize()
                + changes.size() * BookUpdateEncoder.LevelsEncoder.sbeBlockLength();
        changes.writeTo(out.clear()
                .append(update, tail)
                .number(number)
                .previous(previous)
                .time(time)
                .contract(book.contract())
                .zone(book.zone())
                .levelsCount(changes.size()));
        return out;
    }

    MessageBuffer capacities(ShownContract contract, Grid grid) {
        int count = contract.available.size();
        int tail = CapacitiesEncoder.LinksEncoder.sbeHeaderSize()
                + count * CapacitiesEncoder.LinksEncoder.sbeBlockLength();
        CapacitiesEncoder.LinksEncoder links = out.clear()
                .append(capacities, tail)
                .number(contract.capacitiesNumber)
                .contract(contract.id)
                .linksCount(count);
        for (int link = 0; link < count; link++) {
            links.next()
                    .from(grid.from(link))
                    .to(grid.to(link))
                    .available(contract.available.getLong(link))
                    .flow(contract.flows.getLong(link));
        }
        return out;
    }

    MessageBuffer trade(long number, TradeDecoder event) {
        out.clear()
                .append(trade)
                .number(number)
                .tradeId(event.tradeId())
                .time(event.time())
                .contract(event.contract())
                .qty(event.qty())
                .price(event.price())
                .otc(event.otc());
        return out;
    }

    MessageBuffer result(long number, ResultDecoder event) {
        out.clear()
                .append(new PublicResultEncoder())
                .number(number)
                .contract(event.contract())
                .zone(event.zone())
                .phase(event.phase())
                .minPrice(event.minPrice())
                .maxPrice(event.maxPrice())
                .meanPrice(event.meanPrice())
                .boughtMwh(event.boughtMwh())
                .soldMwh(event.soldMwh());
        return out;
    }

    MessageBuffer heartbeat(long number, long time) {
        out.clear().append(heartbeat).number(number).time(time);
        return out;
    }

    MessageBuffer snapshotStart(long number) {
        out.clear().append(new SnapshotStartEncoder()).number(number);
        return out;
    }

    MessageBuffer snapshotEnd(long number, int messages) {
        out.clear().append(new SnapshotEndEncoder()).number(number).messages(messages);
        return out;
    }
}
