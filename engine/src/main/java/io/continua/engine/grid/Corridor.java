package io.continua.engine.grid;

import java.util.Arrays;

/**
 * The grid as one contract finds it: what each link can still carry in all of the contract's quarter-hours, and the
 * routes that this leaves.
 *
 * <p>Energy takes the path with the fewest borders that all have capacity available; among equals, the one whose zone
 * codes sort first from the seller. Distances are remembered until a link fills or gains room.
 */
public final class Corridor {
    private static final int UNREACHABLE = 0xFF;

    /** Puts a flow on a link. It must bring this corridor's spare capacity up to date. */
    interface Carrier {
        void carry(int link, long kw);
    }

    private final Grid grid;
    private final Carrier carrier;
    private long[] spare = {};
    private int zoneLimit;

    /** For each destination, a row with the number of borders to it from every zone; then the search's queue. */
    private byte[] distances = {};

    private boolean[] rowIsKnown = {};

    Corridor(Grid grid, Carrier carrier) {
        this.grid = grid;
        this.carrier = carrier;
    }

    /** A corridor whose flows count nowhere else: for trying routes out, and for markets without zones. */
    public Corridor(Grid grid) {
        this.grid = grid;
        this.carrier = (link, kw) -> {
            setSpare(link, spare[link] - kw);
            setSpare(Grid.reverse(link), spare[Grid.reverse(link)] + kw);
        };
    }

    public long available(int link) {
        return Math.max(0, spare[link]);
    }

    public boolean reaches(int from, int to) {
        return from == to || distance(from, to) != UNREACHABLE;
    }

    /** Sends as much of this quantity as can be routed, notes each border crossed, and returns what was sent. */
    public int send(int from, int to, int kw, Hops hops) {
        if (from == to) {
            return kw;
        }
        int sent = 0;
        while (sent < kw && reaches(from, to)) {
            int firstHop = hops.size();
            long fits = (long) kw - sent;
            for (int zone = from; zone != to; ) {
                int link = nextLink(zone, to);
                fits = Math.min(fits, spare[link]);
                hops.add(link);
                zone = grid.to(link);
            }
            for (int hop = firstHop; hop < hops.size(); hop++) {
                hops.setKw(hop, (int) fits);
                carrier.carry(hops.link(hop), fits);
            }
            sent += (int) fits;
        }
        return sent;
    }

    /** Takes back the flows of the hops from this one on, and forgets them. */
    public void takeBack(Hops hops, int firstHop) {
        for (int hop = firstHop; hop < hops.size(); hop++) {
            carrier.carry(hops.link(hop), -hops.kw(hop));
        }
        hops.truncate(firstHop);
    }

    /** Starts again from another corridor's spare capacity. */
    public void copy(Corridor other) {
        fitGrid();
        System.arraycopy(other.spare, 0, spare, 0, other.spare.length);
        Arrays.fill(rowIsKnown, false);
    }

    void fitGrid() {
        if (spare.length != grid.linkCount()) {
            spare = Arrays.copyOf(spare, grid.linkCount());
        }
        if (zoneLimit != grid.zoneLimit()) {
            zoneLimit = grid.zoneLimit();
            distances = new byte[(zoneLimit + 1) * zoneLimit];
            rowIsKnown = new boolean[zoneLimit];
        }
    }

    /** Returns whether the link was full and now has room. */
    boolean setSpare(int link, long kw) {
        boolean hadRoom = spare[link] > 0;
        spare[link] = kw;
        if (hadRoom == (kw > 0)) {
            return false;
        }
        Arrays.fill(rowIsKnown, false);
        return !hadRoom;
    }

    private int nextLink(int zone, int to) {
        int onward = distance(zone, to) - 1;
        for (int link : grid.linksFrom(zone)) {
            if (spare[link] > 0 && distance(grid.to(link), to) == onward) {
                return link;
            }
        }
        throw new IllegalStateException("zone " + zone + " has a distance to zone " + to + " but no route");
    }

    private int distance(int from, int to) {
        if (!rowIsKnown[to]) {
            measureDistancesTo(to);
        }
        return Byte.toUnsignedInt(distances[to * zoneLimit + from]);
    }

    /** A breadth-first search, backwards from the destination. */
    private void measureDistancesTo(int destination) {
        int row = destination * zoneLimit;
        int head = zoneLimit * zoneLimit;
        int tail = head;
        Arrays.fill(distances, row, row + zoneLimit, (byte) UNREACHABLE);
        distances[row + destination] = 0;
        distances[tail++] = (byte) destination;
        while (head < tail) {
            int zone = Byte.toUnsignedInt(distances[head++]);
            for (int link : grid.linksFrom(zone)) {
                int neighbour = grid.to(link);
                if (spare[Grid.reverse(link)] > 0 && distances[row + neighbour] == (byte) UNREACHABLE) {
                    distances[row + neighbour] = (byte) (distances[row + zone] + 1);
                    distances[tail++] = (byte) neighbour;
                }
            }
        }
        rowIsKnown[destination] = true;
    }
}
