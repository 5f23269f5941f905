package io.continua.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeapBufferTest {
    private final HeapBuffer buffer = new HeapBuffer(new byte[16]);

    @ParameterizedTest
    @ValueSource(ints = {-1, 9, 16, Integer.MAX_VALUE, Integer.MIN_VALUE})
    void accessOutsideTheArrayThrows(int index) {
        assertThatThrownBy(() -> buffer.getLong(index, ByteOrder.LITTLE_ENDIAN))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> buffer.putLong(index, 1, ByteOrder.LITTLE_ENDIAN))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void lastBytesCanBeWrittenInEitherOrder() {
        buffer.putInt(8, 0x01020304, ByteOrder.BIG_ENDIAN);
        buffer.putInt(12, 0x01020304, ByteOrder.LITTLE_ENDIAN);

        assertThat(buffer.byteArray()).endsWith(1, 2, 3, 4, 4, 3, 2, 1);
    }
}
