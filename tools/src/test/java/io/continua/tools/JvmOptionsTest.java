package io.continua.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
    /** The JVM says nothing of a hint that a renaming has left behind. */
    @Test
    void everyCompilerHintNamesAMethod() throws Exception {
        List<MatchResult> hints = Pattern.compile("CompileCommand=\\w+,(\\S+)::(\\w+)")
                .matcher(Files.readString(Scenarios.root().resolve("tools/jvm.options")))
                .results()
                .toList();

        assertThat(hints).isNotEmpty();
        for (MatchResult hint : hints) {
            assertThat(Class.forName(hint.group(1)).getDeclaredMethods())
                    .extracting(Method::getName)
                    .contains(hint.group(2));
        }
    }
}
