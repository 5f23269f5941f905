package io.continua.gateway.client;

import java.time.Duration;

/**
 * How a client logs on. Start from {@link #DEFAULT}; each method returns a changed copy.
 *
 * @param resumeAfter the {@link ExchangeClient#sequence} that an earlier run reached, 0 for the user's whole history, or
 *     {@link #NOW}
 * @param cancelOnDisconnect whether the orders that it enters are cancelled when its session ends, for whatever reason
 * @param patience how long it goes on trying to log on again before it gives up
 */
public record ClientOptions(long resumeAfter, boolean cancelOnDisconnect, Duration patience) {
    /** Asks for no report from before the logon. */
    public static final long NOW = -1;

    public static final ClientOptions DEFAULT = new ClientOptions(NOW, false, Duration.ofMinutes(1));

    public ClientOptions resumingAfter(long sequence) {
        return new ClientOptions(sequence, cancelOnDisconnect, patience);
    }

    public ClientOptions cancellingOnDisconnect() {
        return new ClientOptions(resumeAfter, true, patience);
    }

    public ClientOptions withPatience(Duration duration) {
        return new ClientOptions(resumeAfter, cancelOnDisconnect, duration);
    }
}
