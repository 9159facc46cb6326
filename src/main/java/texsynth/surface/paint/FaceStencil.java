package texsynth.surface.paint;

import texsynth.synthesis.choosy.Sites;

/**
 * The neighborhood of Figure 9, as walks across edges: three equal sectors, one behind each edge of a face. A walk
 * needs no regular vertices. Around an irregular one it meets a far face twice, or skips one, and the near faces stay
 * right.
 */
final class FaceStencil {
    /** In sides of a face, as are all lengths here. The inner ring then counts four times as much as the outer. */
    private static final double SIGMA = 0.95;

    private static final double SPACING = 1 / Math.sqrt(3);

    /** Just beyond the centroids of the first and of the second ring. */
    private static final double[] RADII = {1.2, 2.2};

    /** For each face of a sector but the first, the earlier face that it is entered from, and by which turn. */
    private final int[] parents;

    private final int[] turns;

    /** Factors on the values, and so square roots of those of equation 7. */
    private final float[] weights;

    /** @param rings 1 for 12 faces, 2 for 36 */
    FaceStencil(int rings) {
        int size = rings == 1 ? 4 : 12;
        parents = new int[size];
        turns = new int[size];
        weights = new float[size];
        double[] xs = new double[size];
        double[] ys = new double[size];
        double[] headings = new double[size];
        xs[0] = SPACING;
        for (int from = 0, count = 1; count < size; from++) {
            for (int turn = 1; turn <= 2 && count < size; turn++) {
                headings[count] = headings[from] + (2 * turn - 3) * Math.PI / 3;
                xs[count] = xs[from] + SPACING * StrictMath.cos(headings[count]);
                ys[count] = ys[from] + SPACING * StrictMath.sin(headings[count]);
                parents[count] = from;
                turns[count] = turn;
                count += StrictMath.hypot(xs[count], ys[count]) < RADII[rings - 1] && isNew(xs, ys, count) ? 1 : 0;
            }
        }
        for (int i = 0; i < size; i++) {
            weights[i] = (float) StrictMath.exp(-(xs[i] * xs[i] + ys[i] * ys[i]) / (4 * SIGMA * SIGMA));
        }
    }

    /** Whether the last point differs from all before it, in all three sectors. */
    private static boolean isNew(double[] xs, double[] ys, int last) {
        for (int sector = 0; sector < 3; sector++) {
            double cosine = StrictMath.cos(2 * Math.PI * sector / 3);
            double sine = StrictMath.sin(2 * Math.PI * sector / 3);
            for (int i = 0; i < last; i++) {
                double x = cosine * xs[i] - sine * ys[i] - xs[last];
                double y = sine * xs[i] + cosine * ys[i] - ys[last];
                if (StrictMath.hypot(x, y) < SPACING / 2) {
                    return false;
                }
            }
        }
        return true;
    }

    int size() {
        return 3 * parents.length;
    }

    /** Writes the half-edge by which each neighbor is entered, or -1 beyond a boundary, starting behind a half-edge. */
    void walk(MeshLevel level, int edge, int[] entries) {
        int[] twins = level.twins;
        for (int sector = 0; sector < 3; sector++) {
            entries[sector] = twins[MeshLevel.turned(edge, sector)];
        }
        for (int i = 1; i < parents.length; i++) {
            for (int sector = 0; sector < 3; sector++) {
                int from = entries[3 * parents[i] + sector];
                entries[3 * i + sector] = from < 0 ? -1 : twins[MeshLevel.turned(from, turns[i])];
            }
        }
    }

    /** Writes the weighted values of the neighbors that a walk found, with wild cards for missing ones. */
    void read(int[] entries, float[] values, int channels, float[] into) {
        for (int i = 0; i < entries.length; i++) {
            float weight = entries[i] < 0 ? Sites.WILD : weights[i / 3];
            int first = entries[i] / 3 * channels;
            for (int c = 0; c < channels; c++) {
                into[i * channels + c] = weight * values[first + c];
            }
        }
    }
}
