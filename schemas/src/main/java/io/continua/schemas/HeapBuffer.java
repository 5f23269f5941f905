package io.continua.schemas;

import java.nio.ByteOrder;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * A buffer over a whole byte array, for the hot path.
 *
 * <p>A plain {@link UnsafeBuffer} may point at native memory, so the compiler must assume that each access can touch
 * anything, and reloads every field after it. Here it knows the array. Bounds are checked just the same.
 */
public final class HeapBuffer extends UnsafeBuffer {
    private static final long BASE = BufferUtil.ARRAY_BASE_OFFSET;
    private static final ByteOrder NATIVE = ByteOrder.nativeOrder();

    private byte[] array;

    public HeapBuffer(byte[] array) {
        super(array);
        this.array = array;
    }

    /** The only kind of wrapping that this buffer supports. */
    @Override
    public void wrap(byte[] whole) {
        super.wrap(whole);
        array = whole;
    }

    @Override
    public byte getByte(int index) {
        return array[index];
    }

    @Override
    public void putByte(int index, byte value) {
        array[index] = value;
    }

    @Override
    public short getShort(int index, ByteOrder order) {
        short bits = UnsafeApi.getShort(array, address(index, Short.BYTES));
        return order == NATIVE ? bits : Short.reverseBytes(bits);
    }

    @Override
    public int getInt(int index, ByteOrder order) {
        int bits = UnsafeApi.getInt(array, address(index, Integer.BYTES));
        return order == NATIVE ? bits : Integer.reverseBytes(bits);
    }

    @Override
    public void putInt(int index, int value, ByteOrder order) {
        UnsafeApi.putInt(array, address(index, Integer.BYTES), order == NATIVE ? value : Integer.reverseBytes(value));
    }

    @Override
    public long getLong(int index, ByteOrder order) {
        long bits = UnsafeApi.getLong(array, address(index, Long.BYTES));
        return order == NATIVE ? bits : Long.reverseBytes(bits);
    }

    @Override
    public void putLong(int index, long value, ByteOrder order) {
        UnsafeApi.putLong(array, address(index, Long.BYTES), order == NATIVE ? value : Long.reverseBytes(value));
    }

    private long address(int index, int size) {
        if ((index | (array.length - size - index)) < 0) {
            throw new IndexOutOfBoundsException(index);
        }
        return BASE + index;
    }
}
