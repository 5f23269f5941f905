package io.continua.tools.model;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Moves the time on, and does everything that falls due on the way, in time order. */
final class MarketClock {
    private final State state;
    private final Delivery delivery;

    MarketClock(State state, Delivery delivery) {
        this.state = state;
        this.delivery = delivery;
    }

    void advanceTo(Instant target) {
        if (state.now != null) {
            for (Instant due : dueUpTo(target)) {
                state.now = due;
                endOrders();
                Calendars.mteSession(MarketTime.dayOf(due))
                        .filter(session -> session.closes().equals(due))
                        .ifPresent(this::closeMteSession);
                delivery.closeMpegSessions();
            }
        }
        state.now = target;
    }

    private List<Instant> dueUpTo(Instant target) {
        Stream<Instant> orderEnds =
                state.orders.stream().map(order -> order.terms().ends());
        Stream<Instant> closes = MarketTime.dayOf(state.now)
                .datesUntil(MarketTime.dayOf(target).plusDays(1))
                .flatMap(MarketClock::sessionsAround)
                .map(Window::closes);
        return Stream.concat(orderEnds, closes)
                .filter(due -> due.isAfter(state.now) && !due.isAfter(target))
                .distinct()
                .sorted()
                .toList();
    }

    /** The day's MPEG and MTE sessions, along with some MPEG sessions of other days. */
    private static Stream<Window> sessionsAround(LocalDate day) {
        Stream<Window> mpeg =
                MpegContract.daysInReach(day).flatMap(deliveryDay -> MpegContract.sessionsOf(deliveryDay).stream());
        return Stream.concat(mpeg, Calendars.mteSession(day).stream());
    }

    private void endOrders() {
        for (Order order : List.copyOf(state.orders)) {
            if (order.terms().ends().equals(state.now)) {
                state.cancel(order, order.terms().expires() ? "EXPIRED" : "SESSION_END");
            }
        }
    }

    /** Control prices are set, then years cascade, then quarters, then positions are delivered. */
    private void closeMteSession(Window session) {
        ControlPrices.closeSession(state, session);
        endingToday(Tenor.YEAR).forEach(year -> new Cascade(state, year).run());
        endingToday(Tenor.QUARTER).forEach(quarter -> new Cascade(state, quarter).run());
        endingToday(Tenor.MONTH).map(MteContract::start).distinct().forEach(delivery::deliverMonth);
    }

    private Stream<MteContract> endingToday(Tenor tenor) {
        LocalDate today = MarketTime.dayOf(state.now);
        return MteContract.listedOn(today).stream()
                .filter(contract ->
                        contract.tenor() == tenor && contract.lastDay().equals(today));
    }
}
