package io.continua.engine.book;

/**
 * Gathers orders and hands them back by time priority. Whatever touches many orders goes through this, so that its
 * events never depend on where the orders happen to be stored.
 */
public final class OldestFirst {
    private final Heap gathered = new Heap();

    public void add(int order, long priority) {
        gathered.add(priority, order);
    }

    /** Removes and returns the oldest, or {@link Orders#NONE}. */
    public int next() {
        if (gathered.size() == 0) {
            return Orders.NONE;
        }
        int order = gathered.first();
        gathered.removeAt(0);
        return order;
    }
}
