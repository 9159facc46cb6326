package texsynth.grid;

/**
 * The inner loops. HotSpot vectorizes element-wise loops over whole arrays, but keeps a float sum scalar; so sums use
 * several accumulators, which the processor overlaps.
 */
public final class Vectors {
    private Vectors() {}

    public static float dot(float[] a, float[] b) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double dot(double[] a, int aStart, double[] b, int bStart, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            even += a[aStart + i] * b[bStart + i] + a[aStart + i + 2] * b[bStart + i + 2];
            odd += a[aStart + i + 1] * b[bStart + i + 1] + a[aStart + i + 3] * b[bStart + i + 3];
        }
        for (; i < length; i++) {
            even += a[aStart + i] * b[bStart + i];
        }
        return even + odd;
    }

    public static float[] reversed(float[] values) {
        float[] reversed = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            reversed[i] = values[values.length - 1 - i];
        }
        return reversed;
    }

    public static float squaredDistance(float[] a, int aStart, float[] b, int bStart, int length) {
        float sum = 0;
        for (int i = 0; i < length; i++) {
            float difference = a[aStart + i] - b[bStart + i];
            sum += difference * difference;
        }
        return sum;
    }

    /** {@code sum += weight * term}, vectorized. */
    public static void addScaled(float[] sum, float[] term, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * term[i];
        }
    }

    /** Adds one component's weighted squared difference to the distances of many candidates at once, vectorized. */
    public static void addSquaredDifference(float[] distances, float[] component, float query, float weight) {
        for (int i = 0; i < distances.length; i++) {
            float difference = component[i] - query;
            distances[i] += weight * difference * difference;
        }
    }

    /** Adds two components' weighted squared differences to the distances of many candidates at once, vectorized. */
    public static void addSquaredDifferences(float[] distances, float[] a, float[] b, float[] query, float[] weights) {
        float qa = query[0];
        float qb = query[1];
        float wa = weights[0];
        float wb = weights[1];
        for (int i = 0; i < distances.length; i++) {
            float da = a[i] - qa;
            float db = b[i] - qb;
            distances[i] += wa * da * da + wb * db * db;
        }
    }

    /** Adds four components' squared differences to the distances of many candidates at once, vectorized. */
    public static void addSquaredDifferences(float[] distances, float[][] components, float[] query, int first) {
        float[] a = components[first];
        float[] b = components[first + 1];
        float[] c = components[first + 2];
        float[] d = components[first + 3];
        float qa = query[first];
        float qb = query[first + 1];
        float qc = query[first + 2];
        float qd = query[first + 3];
        for (int i = 0; i < distances.length; i++) {
            float da = a[i] - qa;
            float db = b[i] - qb;
            float dc = c[i] - qc;
            float dd = d[i] - qd;
            distances[i] += da * da + db * db + dc * dc + dd * dd;
        }
    }
}
