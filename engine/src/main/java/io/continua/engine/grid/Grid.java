package io.continua.engine.grid;

import io.continua.engine.registry.Refusal;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.command.SetBorderEncoder;
import io.continua.schemas.type.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The borders between zones. Each is two links, one for each direction, numbered so that a link's reverse is
 * {@code link ^ 1}.
 */
public final class Grid {
    public static final int MAX_BORDERS = 1_000;
    public static final int NO_LINK = -1;

    private final List<String> zoneCodes = new ArrayList<>(List.of(""));
    private int[][] linksFrom = {{}};
    private int[] origins = {};
    private long[] standing = {};

    public static int reverse(int link) {
        return link ^ 1;
    }

    /** Adds the zone with the next id. */
    public void addZone(String code) {
        zoneCodes.add(code);
        linksFrom = Arrays.copyOf(linksFrom, zoneCodes.size());
        linksFrom[linksFrom.length - 1] = new int[0];
    }

    /** One more than the highest zone id. */
    public int zoneLimit() {
        return linksFrom.length;
    }

    public int linkCount() {
        return origins.length;
    }

    public int from(int link) {
        return origins[link];
    }

    public int to(int link) {
        return origins[reverse(link)];
    }

    /** The link between two zones, or {@link #NO_LINK}. */
    public int link(int from, int to) {
        for (int link : linksFrom[from]) {
            if (to(link) == to) {
                return link;
            }
        }
        return NO_LINK;
    }

    /** Sets a standing capacity, making the border if it is new. Each {@link GridDay} must then be refreshed. */
    public void setStanding(int from, int to, long kw) {
        if (link(from, to) == NO_LINK) {
            addBorder(from, to);
        }
        standing[link(from, to)] = kw;
    }

    public void save(MessageBuffer out) {
        for (int link = 0; link < linkCount(); link++) {
            out.append(new SetBorderEncoder()).from(from(link)).to(to(link)).mw(standing[link]);
        }
    }

    public long standing(int link) {
        return standing[link];
    }

    /** The links out of a zone, ordered by the code of the zone that each leads to. */
    int[] linksFrom(int zone) {
        return linksFrom[zone];
    }

    private void addBorder(int from, int to) {
        int link = linkCount();
        Refusal.unless(link < 2 * MAX_BORDERS, Reason.LIMIT_REACHED);
        origins = Arrays.copyOf(origins, link + 2);
        standing = Arrays.copyOf(standing, link + 2);
        origins[link] = from;
        origins[reverse(link)] = to;
        attach(link);
        attach(reverse(link));
    }

    private void attach(int link) {
        linksFrom[from(link)] = IntStream.concat(Arrays.stream(linksFrom[from(link)]), IntStream.of(link))
                .boxed()
                .sorted(Comparator.comparing(out -> zoneCodes.get(to(out))))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
