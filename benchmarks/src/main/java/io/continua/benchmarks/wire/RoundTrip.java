package io.continua.benchmarks.wire;

import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.IdleStrategy;

/** Something that answers requests in order, driven by one thread. */
public interface RoundTrip {
    /** Sends the next request, or returns false if it must be tried again. */
    boolean send();

    /** Takes in what has come, and returns how many requests have been answered in all. */
    long poll();

    /**
     * Sends at a steady rate, and times each request from when it was due, so that a stall counts against all that it
     * holds up.
     */
    default Histogram paced(int perSecond, int requests, IdleStrategy idle) {
        Histogram latencies = new Histogram(TimeUnit.MINUTES.toNanos(1), 3);
        double intervalNs = 1e9 / perSecond;
        long before = poll();
        long startNs = System.nanoTime();
        int sent = 0;
        for (int answered = 0; answered < requests; ) {
            long done = poll() - before;
            long elapsedNs = System.nanoTime() - startNs;
            for (; answered < done; answered++) {
                latencies.recordValue(elapsedNs - (long) (answered * intervalNs));
            }
            int sentBefore = sent;
            while (sent < requests && elapsedNs >= (long) (sent * intervalNs) && sent - sentBefore < 64 && send()) {
                sent++;
            }
            // It idles only while it waits for an answer, so that it is awake when the next request is due.
            idle.idle(answered == sent ? 1 : sent - sentBefore);
        }
        return latencies;
    }
}
