package io.continua.engine.calendar;

/**
 * A time in which a contract trades. It includes its opening instant and excludes its closing one.
 *
 * @param phase the XBID phase or MPEG session, from 1
 */
public record Window(int phase, long opensAt, long closesAt) {
    public boolean holds(long timeNs) {
        return opensAt <= timeNs && timeNs < closesAt;
    }
}
