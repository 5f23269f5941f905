package io.continua.engine.delivery;

import io.continua.engine.calendar.Hour;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.snapshot.SavedRegisteredDecoder;
import io.continua.schemas.snapshot.SavedRegisteredEncoder;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Net kW sold in each hour of some days. */
final class HourlySales {
    private final NavigableMap<Integer, long[]> byDay = new TreeMap<>();

    long get(Hour hour) {
        long[] hours = byDay.get(hour.day());
        return hours == null ? 0 : hours[hour.index()];
    }

    void add(Hour hour, long soldKw) {
        byDay.computeIfAbsent(hour.day(), none -> new long[Hour.MAX_PER_DAY])[hour.index()] += soldKw;
    }

    void forgetBefore(int day) {
        byDay.headMap(day).clear();
    }

    void save(int operator, String account, MessageBuffer out) {
        int tail = SavedRegisteredEncoder.HoursEncoder.sbeHeaderSize()
                + Hour.MAX_PER_DAY * SavedRegisteredEncoder.HoursEncoder.sbeBlockLength();
        byDay.forEach((day, sold) -> {
            SavedRegisteredEncoder.HoursEncoder hours = out.append(new SavedRegisteredEncoder(), tail)
                    .operatorId(operator)
                    .account(account)
                    .day(day)
                    .hoursCount(sold.length);
            Arrays.stream(sold).forEach(kw -> hours.next().mw(kw));
        });
    }

    void restore(SavedRegisteredDecoder saved) {
        int index = 0;
        for (SavedRegisteredDecoder.HoursDecoder hour : saved.hours()) {
            add(new Hour(saved.day(), index++), hour.mw());
        }
    }
}
