package io.continua.engine.guarantee;

import io.continua.schemas.MessageBuffer;
import io.continua.schemas.snapshot.SavedFundDecoder;
import io.continua.schemas.snapshot.SavedFundEncoder;

/**
 * What meets a defaulter's debt after its own guarantees (art. 88 to 93): the guarantee fund, then the exchange's own
 * means up to a yearly cap, and then mutualisation. Amounts are cents.
 */
public final class Backstop {
    private long fund;
    private int year;
    private long ownMeansUsed;

    /** How much came from each, or is still owed to each. */
    public record Layers(long fund, long ownMeans, long mutualised) {
        public static final Layers NONE = new Layers(0, 0, 0);

        public long total() {
            return fund + ownMeans + mutualised;
        }

        public Layers plus(Layers other, int times) {
            return new Layers(
                    fund + times * other.fund,
                    ownMeans + times * other.ownMeans,
                    mutualised + times * other.mutualised);
        }
    }

    public void addToFund(long cents) {
        fund = Cash.boundedSum(fund, cents);
    }

    public Layers meet(long cents, int inYear, long ownMeansCap) {
        ownMeansUsed = inYear == year ? ownMeansUsed : 0;
        year = inYear;
        long fromFund = Math.min(cents, fund);
        long fromOwnMeans = Math.min(cents - fromFund, Math.max(0, ownMeansCap - ownMeansUsed));
        fund -= fromFund;
        ownMeansUsed += fromOwnMeans;
        return new Layers(fromFund, fromOwnMeans, cents - fromFund - fromOwnMeans);
    }

    /** Repays in reverse order, at most what is owed. */
    public Layers repay(long cents, Layers owed) {
        long mutualised = Math.min(cents, owed.mutualised());
        long ownMeans = Math.min(cents - mutualised, owed.ownMeans());
        long toFund = cents - mutualised - ownMeans;
        addToFund(toFund);
        ownMeansUsed = Math.max(0, ownMeansUsed - ownMeans);
        return new Layers(toFund, ownMeans, mutualised);
    }

    public void save(MessageBuffer out) {
        out.append(new SavedFundEncoder()).eur(fund).year(year).ownMeansEur(ownMeansUsed);
    }

    public void restore(SavedFundDecoder saved) {
        fund = saved.eur();
        year = saved.year();
        ownMeansUsed = saved.ownMeansEur();
    }
}
