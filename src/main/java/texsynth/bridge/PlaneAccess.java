package texsynth.bridge;

import java.lang.reflect.Array;
import net.imglib2.img.basictypeaccess.FloatAccess;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;

/** One component of an ImageJ pixel array, as floats, which hold every ImageJ value exactly. Writes round and clamp. */
@SuppressWarnings("serial")
public // ImgLib2's accesses are Serializable; these views are never stored.
abstract class PlaneAccess implements FloatAccess, ArrayDataAccess<PlaneAccess> {
    private static final int SIGNED_OFFSET = 32768;
    private static final int OPAQUE = 0xff000000;

    private final Object storage;

    PlaneAccess(Object storage) {
        this.storage = storage;
    }

    /** @param component 0, 1 or 2 for red, green or blue; otherwise ignored */
    static PlaneAccess of(Object pixels, int component, boolean signed) {
        if (pixels instanceof byte[]) {
            return new Bytes((byte[]) pixels);
        }
        if (pixels instanceof short[]) {
            return new Shorts((short[]) pixels, signed ? SIGNED_OFFSET : 0);
        }
        if (pixels instanceof int[]) {
            return new PackedColor((int[]) pixels, Byte.SIZE * (2 - component));
        }
        return new Floats((float[]) pixels);
    }

    public static int rounded(float value, int max) {
        return Math.max(0, Math.min(max, Math.round(value)));
    }

    @Override
    public PlaneAccess createArray(int length) {
        return new Floats(new float[length]);
    }

    @Override
    public Object getCurrentStorageArray() {
        return storage;
    }

    @Override
    public int getArrayLength() {
        return Array.getLength(storage);
    }

    private static final class Floats extends PlaneAccess {
        private final float[] pixels;

        Floats(float[] pixels) {
            super(pixels);
            this.pixels = pixels;
        }

        @Override
        public float getValue(int index) {
            return pixels[index];
        }

        @Override
        public void setValue(int index, float value) {
            pixels[index] = value;
        }
    }

    private static final class Bytes extends PlaneAccess {
        private final byte[] pixels;

        Bytes(byte[] pixels) {
            super(pixels);
            this.pixels = pixels;
        }

        @Override
        public float getValue(int index) {
            return pixels[index] & 0xff;
        }

        @Override
        public void setValue(int index, float value) {
            pixels[index] = (byte) rounded(value, 0xff);
        }
    }

    private static final class Shorts extends PlaneAccess {
        private final short[] pixels;
        private final int offset;

        Shorts(short[] pixels, int offset) {
            super(pixels);
            this.pixels = pixels;
            this.offset = offset;
        }

        @Override
        public float getValue(int index) {
            return (pixels[index] & 0xffff) - offset;
        }

        @Override
        public void setValue(int index, float value) {
            pixels[index] = (short) rounded(value + offset, 0xffff);
        }
    }

    private static final class PackedColor extends PlaneAccess {
        private final int[] pixels;
        private final int shift;

        PackedColor(int[] pixels, int shift) {
            super(pixels);
            this.pixels = pixels;
            this.shift = shift;
        }

        @Override
        public float getValue(int index) {
            return pixels[index] >> shift & 0xff;
        }

        @Override
        public void setValue(int index, float value) {
            pixels[index] = OPAQUE | pixels[index] & ~(0xff << shift) | rounded(value, 0xff) << shift;
        }
    }
}
