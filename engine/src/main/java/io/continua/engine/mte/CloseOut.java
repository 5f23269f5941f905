package io.continua.engine.mte;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import java.time.YearMonth;

/** Closes a defaulter's undelivered positions, by opposite trades at the control prices (art. 90). */
final class CloseOut {
    private CloseOut() {}

    static void run(int operator, YearMonth firstUndelivered, MteMarket market, MessageBuffer events) {
        MteContracts contracts = market.contracts();
        for (MteContract contract : contracts.all()) {
            long sold = contract.positions().get(operator);
            if (sold != 0 && contract.months() > MteCalendar.MONTH) {
                contract.closeOut(operator, sold, contract.controlPrice(), events);
            }
        }
        // A month's own position may include what was delivered early, and so goes by what is still to deliver.
        Forwards own = market.partialCover().of(operator);
        for (int slot = 0; slot < own.slots(); slot++) {
            if (own.netBought(slot) != 0) {
                YearMonth month = firstUndelivered.plusMonths(slot / 2);
                MteContract contract = contracts.get(slot % 2 == 1, MteCalendar.MONTH, month);
                contract.closeOut(
                        operator,
                        -Units.KW_PER_MW * own.netBought(slot),
                        contracts.controlPriceAround(month, contract.isPeak()).orElseThrow(),
                        events);
            }
        }
    }
}
