package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.engine.Engine;
import io.continua.engine.replica.BookReplica;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.Units;
import io.continua.schemas.layout.CommandValidator;
import io.continua.schemas.layout.Layouts;
import io.continua.tools.Mutations;
import io.continua.tools.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the validator lets through, the engine, its saved state and the feed's replica must take without breaking. */
class FuzzTest {
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void mutatedCommandsAreRefusedOrHarmless(long seed) {
        fuzz(seed);
    }

    @Tag("soak")
    @Test
    void manySeeds() {
        LongStream.range(100, 400).forEach(FuzzTest::fuzz);
    }

    private static void fuzz(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Long> times = new ArrayList<>();
        MessageBuffer commands = new MessageBuffer(1 << 16);
        Engine plain = new Engine();
        new Scenarios(plain, (time, command) -> {
                    times.add(time);
                    command.copyTo(commands);
                    return plain.apply(time, command);
                })
                .lines(PropertiesTest.anyScenario(seed));

        Engine engine = new Engine();
        BookReplica replica = new BookReplica(contract -> {});
        CommandValidator validator = new CommandValidator();
        MessageCursor command = new MessageCursor().over(commands);
        int passed = 0;
        for (long time : times) {
            command.next();
            apply(engine, time, command, replica, seed);
            for (int i = 0; i < 4; i++) {
                UnsafeBuffer bytes = Mutations.of(
                        i == 0 ? Mutations.blank(random, (int) (time / Units.NS_PER_DAY)) : command, random);
                if (validator.fault(bytes, 0, bytes.capacity()) == null) {
                    apply(engine, time, new MessageCursor().at(bytes, 0, bytes.capacity()), replica, seed);
                    passed++;
                }
            }
        }
        assertThat(passed).isBetween(times.size(), 4 * times.size() - times.size() / 2);
        assertThat(engine.copy().stateHash()).as("seed %d", seed).isEqualTo(engine.stateHash());
    }

    private static void apply(Engine engine, long time, MessageCursor command, BookReplica replica, long seed) {
        try {
            for (MessageCursor event = new MessageCursor().over(engine.apply(time, command)); event.next(); ) {
                replica.apply(event);
            }
        } catch (RuntimeException e) {
            throw new AssertionError(
                    "seed " + seed + ", " + Layouts.of(command.templateId()).name(), e);
        }
    }
}
