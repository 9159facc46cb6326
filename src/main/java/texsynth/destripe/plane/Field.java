package texsynth.destripe.plane;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.filter.Filters;

/** One float for each pixel of a plane, with the arithmetic that lets estimators read like their formulas. */
public final class Field {
    /** Keeps a quotient of zeros finite. Values are on a scale near one. */
    public static final float TINY = 1e-12f;

    private static final int[] HALVING = {2, 2};
    /** Wider blurs are made at half the size. */
    private static final double WIDEST_DIRECT_BLUR = 1.6;

    public final int width;
    public final int height;
    public final float[] values;

    public Field(int width, int height) {
        this(width, height, new float[width * height]);
    }

    public Field(int width, int height, float[] values) {
        this.width = width;
        this.height = height;
        this.values = values;
    }

    private Field(Raster raster) {
        this(raster.shape.size(0), raster.shape.size(1), raster.values);
    }

    public Raster raster() {
        return new Raster(new Shape(width, height), 1, values);
    }

    /** A field of this size that has one value. */
    public Field constant(float value) {
        Field constant = new Field(width, height);
        Arrays.fill(constant.values, value);
        return constant;
    }

    public Field copy() {
        return new Field(width, height, values.clone());
    }

    /** {@code this + weight * other}. */
    public Field plus(Field other, float weight) {
        Field sum = copy();
        Vectors.addScaled(sum.values, other.values, weight);
        return sum;
    }

    public Field minus(Field other) {
        return plus(other, -1);
    }

    public Field times(Field other) {
        float[] product = values.clone();
        float[] factors = other.values;
        for (int i = 0; i < product.length; i++) {
            product[i] *= factors[i];
        }
        return new Field(width, height, product);
    }

    /** {@code this / (other + guard)}. */
    public Field over(Field other, float guard) {
        float[] quotient = values.clone();
        float[] divisors = other.values;
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] /= divisors[i] + guard;
        }
        return new Field(width, height, quotient);
    }

    /** {@code slope * this + offset}. */
    public Field scaled(float slope, float offset) {
        float[] scaled = values.clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = slope * scaled[i] + offset;
        }
        return new Field(width, height, scaled);
    }

    /** Held between a limit and its negative. */
    public Field within(float limit) {
        float[] held = values.clone();
        for (int i = 0; i < held.length; i++) {
            held[i] = held[i] > limit ? limit : held[i] < -limit ? -limit : held[i];
        }
        return new Field(width, height, held);
    }

    public float dot(Field other) {
        return Vectors.dot(values, other.values);
    }

    public float meanSquare() {
        return dot(this) / values.length;
    }

    public float mean() {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return (float) (sum / values.length);
    }

    /** The next level of a Gaussian pyramid. */
    public Field reduced() {
        return new Field(Filters.reduce(raster(), HALVING, Edge.MIRROR));
    }

    /** This level of a Gaussian pyramid, interpolated to the size of the one before. */
    public Field expandedTo(Field fine) {
        return new Field(Filters.expand(raster(), new Shape(fine.width, fine.height), Edge.MIRROR));
    }

    /** Close to a Gaussian blur, in a time that does not grow with its width. */
    public Field blurred(double sigma) {
        if (sigma <= WIDEST_DIRECT_BLUR) {
            return new Field(Filters.blurPlanes(raster(), sigma, Edge.MIRROR));
        }
        // Reducing and expanding each add a variance of one.
        return reduced().blurred(Math.sqrt(sigma * sigma - 2) / 2).expandedTo(this);
    }

    /** Interpolated between pixels; NaN outside the plane. */
    public float at(float x, float y) {
        if (!(x >= 0 && y >= 0 && x <= width - 1 && y <= height - 1)) {
            return Float.NaN;
        }
        int column = Math.min((int) x, width - 2);
        int row = Math.min((int) y, height - 2);
        int i = row * width + column;
        float right = x - column;
        float top = values[i] + right * (values[i + 1] - values[i]);
        float bottom = values[i + width] + right * (values[i + width + 1] - values[i + width]);
        return top + (y - row) * (bottom - top);
    }
}
