package texsynth.detect.scratches;

/** A running mean and standard deviation that pass over NaN. Both are zero while nothing is known. */
final class Mean {
    private double sum;
    private double squares;
    private int count;

    static Mean of(float[] values) {
        Mean mean = new Mean();
        for (float value : values) {
            mean.add(value);
        }
        return mean;
    }

    void add(float value) {
        if (!Float.isNaN(value)) {
            sum += value;
            squares += (double) value * value;
            count++;
        }
    }

    int count() {
        return count;
    }

    float get() {
        return (float) (sum / Math.max(1, count));
    }

    float deviation() {
        return count == 0 ? 0 : (float) Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
    }
}
