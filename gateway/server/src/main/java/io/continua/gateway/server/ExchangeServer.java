package io.continua.gateway.server;

import io.continua.engine.Engine;
import io.continua.gateway.server.ring.DirectIntake;
import io.continua.gateway.server.ring.Intake;
import io.continua.gateway.server.ring.Sequencer;
import io.continua.journal.JournalledEngine;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import org.agrona.concurrent.EpochNanoClock;

/** An exchange on one machine. */
public final class ExchangeServer implements Exchange {
    private final Node node;
    private final Endpoints endpoints;

    /**
     * Recovers the exchange in the configured folder, or makes a new one there, and starts it.
     *
     * @param firstCommands set up an exchange whose journal is empty
     */
    public ExchangeServer(ServerConfig config, EpochNanoClock clock, MessageBuffer firstCommands) throws IOException {
        if (Files.exists(Node.clusterDir(config.dir()))) {
            throw new IOException(
                    config.dir() + " belongs to a member of a cluster. Give its --config and --member; or, to"
                            + " trade alone, start from a 'journal backup' of it");
        }
        node = new Node(config);
        try {
            JournalledEngine journalled = node.journalled();
            prepare(journalled, firstCommands, clock);
            node.connect(driver -> {});
            Intake intake = new DirectIntake(node.ring(), journalled.requests());
            endpoints = node.start(new Sequencer(intake, clock, journalled.engine()), null);
        } catch (IOException | RuntimeException e) {
            node.close();
            throw e;
        }
    }

    @Override
    public Endpoints endpoints() {
        return endpoints;
    }

    @Override
    public CompletableFuture<Throwable> failure() {
        return node.failure();
    }

    /** The engine, for use only once the server is closed. */
    public Engine stoppedEngine() {
        if (!node.isClosed()) {
            throw new IllegalStateException("the exchange is still running");
        }
        return node.journalled().engine();
    }

    @Override
    public void close() {
        node.close();
    }

    /** A journal from a scenario is taken as it is, but still needs a user. All of this is one commit. */
    private static void prepare(JournalledEngine journalled, MessageBuffer firstCommands, EpochNanoClock clock)
            throws IOException {
        Engine engine = journalled.engine();
        long time = Math.max(engine.time(), clock.nanoTime());
        if (engine.time() == Units.NO_TIME) {
            for (MessageCursor command = new MessageCursor().over(firstCommands); command.next(); ) {
                journalled.apply(time, command);
            }
        }
        if (!engine.hasUsers()) {
            journalled.apply(time, OwnCommands.addFirstUser());
        }
        if (engine.hasTiedOrders()) {
            journalled.apply(engine.time(), OwnCommands.disconnectEveryone());
        }
        journalled.writer().commit();
    }
}
