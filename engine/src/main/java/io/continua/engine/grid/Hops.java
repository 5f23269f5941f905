package io.continua.engine.grid;

import org.agrona.collections.IntArrayList;

/** A reusable list of the links that energy was sent over, each with its quantity. */
public final class Hops {
    private final IntArrayList links = new IntArrayList(256, Grid.NO_LINK);
    private final IntArrayList quantities = new IntArrayList(256, 0);

    public int size() {
        return links.size();
    }

    public int link(int hop) {
        return links.getInt(hop);
    }

    public int kw(int hop) {
        return quantities.getInt(hop);
    }

    public void truncate(int size) {
        while (links.size() > size) {
            links.removeAt(links.size() - 1);
            quantities.removeAt(quantities.size() - 1);
        }
    }

    void add(int link) {
        links.addInt(link);
        quantities.addInt(0);
    }

    void setKw(int hop, int kw) {
        quantities.setInt(hop, kw);
    }
}
