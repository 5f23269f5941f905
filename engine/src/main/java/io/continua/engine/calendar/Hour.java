package io.continua.engine.calendar;

import io.continua.schemas.Units;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An hour of delivery.
 *
 * @param index from 0, in elapsed time
 */
public record Hour(int day, int index) {
    /** The most that a day has. */
    public static final int MAX_PER_DAY = DeliveryDay.MAX_PERIODS / 4;

    private static final int FIRST_PEAK = 8;
    private static final int END_OF_PEAK = 20;

    /** The hours from the start of one day to the start of another. */
    public static List<Hour> between(MarketClock clock, int firstDay, int endDay) {
        List<Hour> hours = new ArrayList<>();
        for (int day = firstDay; day < endDay; day++) {
            int count = clock.deliveryDay(day).periods() / 4;
            for (int index = 0; index < count; index++) {
                hours.add(new Hour(day, index));
            }
        }
        return hours;
    }

    public static List<Hour> of(MarketClock clock, YearMonth month) {
        return between(clock, Units.firstDay(month), Units.firstDay(month.plusMonths(1)));
    }

    /** How many hours a baseload or peakload product delivers from the start of one day to the start of another. */
    public static int count(MarketClock clock, int firstDay, int endDay, boolean peak) {
        if (peak) {
            return (END_OF_PEAK - FIRST_PEAK)
                    * (int) IntStream.range(firstDay, endDay)
                            .filter(Holidays::isWeekday)
                            .count();
        }
        return (int) ((clock.startOf(endDay) - clock.startOf(firstDay)) / Units.NS_PER_HOUR);
    }

    /** 08:00 to 20:00 from Monday to Friday, holidays included (art. 62). Clocks change only on Sundays. */
    public boolean isPeak() {
        return index >= FIRST_PEAK && index < END_OF_PEAK && Holidays.isWeekday(day);
    }
}
