package io.continua.tools.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The room on every border for one contract. Sending on it changes only this copy. */
final class Grid {
    private final Periods periods;
    private final Map<Border, BigDecimal> unused;
    private final List<Flow> sent = new ArrayList<>();

    Grid(Periods periods, Map<Border, BigDecimal> unused) {
        this.periods = periods;
        this.unused = unused;
    }

    /** A flow uses its own direction and frees the other. */
    static void carry(Map<Border, BigDecimal> unused, Flow flow) {
        unused.merge(flow.border(), flow.mw(), BigDecimal::subtract);
        unused.merge(flow.border().reverse(), flow.mw(), BigDecimal::add);
    }

    BigDecimal available(Border border) {
        return Decimals.ifPositive(unused.get(border));
    }

    boolean connects(String sellerZone, String buyerZone) {
        return sellerZone.equals(buyerZone) || path(sellerZone, buyerZone).isPresent();
    }

    /** Sends as much of {@code mw} as can be routed, and returns how much that was. */
    BigDecimal send(String sellerZone, String buyerZone, BigDecimal mw) {
        if (sellerZone.equals(buyerZone)) {
            return mw;
        }
        BigDecimal left = mw;
        while (left.signum() > 0) {
            Optional<List<Border>> path = path(sellerZone, buyerZone);
            if (path.isEmpty()) {
                break;
            }
            BigDecimal fits = path.get().stream().map(this::available).reduce(left, BigDecimal::min);
            for (Border border : path.get()) {
                Flow flow = new Flow(border, periods, fits);
                carry(unused, flow);
                sent.add(flow);
            }
            left = left.subtract(fits);
        }
        return mw.subtract(left);
    }

    List<Flow> sent() {
        return sent;
    }

    /**
     * The path with the fewest borders, and among equals the one whose zone codes sort first. A breadth-first search
     * that tries neighbours in the order of their codes finds paths in just that order.
     */
    private Optional<List<Border>> path(String from, String to) {
        Map<String, List<Border>> pathTo = new HashMap<>(Map.of(from, List.of()));
        Deque<String> queue = new ArrayDeque<>(List.of(from));
        while (!queue.isEmpty() && !pathTo.containsKey(to)) {
            String zone = queue.remove();
            for (Border exit : exits(zone)) {
                if (!pathTo.containsKey(exit.to())) {
                    List<Border> path = new ArrayList<>(pathTo.get(zone));
                    path.add(exit);
                    pathTo.put(exit.to(), path);
                    queue.add(exit.to());
                }
            }
        }
        return Optional.ofNullable(pathTo.get(to));
    }

    private List<Border> exits(String zone) {
        List<Border> exits = new ArrayList<>();
        for (Border border : unused.keySet()) {
            if (border.from().equals(zone) && available(border).signum() > 0) {
                exits.add(border);
            }
        }
        exits.sort(Comparator.comparing(Border::to));
        return exits;
    }
}
