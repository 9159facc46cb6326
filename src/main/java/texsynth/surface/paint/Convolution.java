package texsynth.surface.paint;

import java.util.Arrays;
import texsynth.run.Job;

/** The Gaussian convolution of section 3.6, weighted by area, and the reduce and project operations made from it. */
final class Convolution {
    /** The paper's sigma is the greatest spacing, but one long face would then blur the whole surface. */
    private static final double WIDEST_SIGMA = 1.25;

    private static final int REACH_IN_SIGMAS = 3;
    private static final int TABLE_STEPS = 1024;
    private static final float[] GAUSSIAN = gaussian();
    private static final int MOST_FACES = 128;
    private static final int HASH_BITS = 9;
    private static final int FACES_PER_TASK = 1024;

    /** Keeps the weights' sum above zero among faces without area. */
    private static final float LEAST_AREA = 1e-6f;

    private final double sigma;
    private final int channels;

    /** For both pyramids: sigma is a multiple of each level's own spacing, which is the scaling of section 3.10. */
    Convolution(MeshLevel surface, int channels) {
        sigma = Math.min(surface.unevenness, WIDEST_SIGMA);
        this.channels = channels;
    }

    /** The next coarser level's values. Only usable faces contribute, and only the parents of usable centers count. */
    float[] reduce(MeshLevel fine, float[] values, boolean[] usable, Job job) {
        float[] shares = new float[fine.count()];
        for (int face = 0; face < shares.length; face++) {
            shares[face] = usable[face] ? 1 : 0;
        }
        return convolve(fine, shares, values, false, job);
    }

    /** A coarse level's values, upsampled and smoothed on the next finer one. Null means that all are usable. */
    float[] project(MeshLevel coarse, MeshLevel fine, float[] values, boolean[] usable, Job job) {
        float[] shares = coarse.inheritance();
        for (int face = 0; usable != null && face < shares.length; face++) {
            shares[face] *= usable[face / 4] ? 1 : 0;
        }
        return convolve(fine, shares, values, true, job);
    }

    private float[] convolve(MeshLevel fine, float[] shares, float[] values, boolean upward, Job job) {
        int count = upward ? fine.count() : fine.count() / 4;
        float[] result = new float[count * channels];
        job.forEachWith((count + FACES_PER_TASK - 1) / FACES_PER_TASK, () -> {
            Support support = new Support(fine);
            return task -> {
                for (int face = task * FACES_PER_TASK; face < Math.min(count, (task + 1) * FACES_PER_TASK); face++) {
                    support.gather(upward ? face : 4 * face + MeshLevel.CENTER);
                    support.average(shares, values, upward ? 2 : 0, result, face);
                }
            };
        });
        return result;
    }

    /** By squared distance, from zero to the reach. */
    private static float[] gaussian() {
        float[] table = new float[TABLE_STEPS + 1];
        for (int i = 0; i < table.length; i++) {
            table[i] = (float) StrictMath.exp(-0.5 * REACH_IN_SIGMAS * REACH_IN_SIGMAS * i / TABLE_STEPS);
        }
        return table;
    }

    /**
     * The faces within reach of one face, found across edges so that nothing leaks between the sides of a thin part.
     */
    private final class Support {
        private final MeshLevel level;
        private final double stepsPerSquare;
        private final int[] faces = new int[MOST_FACES];
        private final float[] weights = new float[MOST_FACES];

        /** A hash set of pairs of a center and a face. Pairs of earlier centers count as free places. */
        private final long[] seen = new long[1 << HASH_BITS];

        private int size;

        Support(MeshLevel level) {
            this.level = level;
            double reach = REACH_IN_SIGMAS * sigma * level.spacing;
            stepsPerSquare = TABLE_STEPS / (reach * reach);
            Arrays.fill(seen, -1);
        }

        void gather(int center) {
            size = 0;
            isNew(center, center);
            add(center, 0);
            for (int i = 0; i < size && size + 3 <= MOST_FACES; i++) {
                for (int edge = 3 * faces[i]; edge < 3 * faces[i] + 3; edge++) {
                    int face = level.twins[edge] / 3;
                    if (level.twins[edge] >= 0 && isNew(center, face)) {
                        double step = level.squaredDistance(center, face) * stepsPerSquare;
                        // Adjacent faces always count: a black face has no value but theirs.
                        if (step <= TABLE_STEPS || i == 0) {
                            add(face, (int) Math.min(TABLE_STEPS, step + 0.5));
                        }
                    }
                }
            }
        }

        /** Equations 4 and 6. A face's value is at its number, shifted right. */
        void average(float[] shares, float[] values, int shift, float[] into, int target) {
            float total = 0;
            for (int i = 0; i < size; i++) {
                weights[i] *= shares[faces[i]];
                total += weights[i];
            }
            for (int c = 0; c < channels && total > 0; c++) {
                float sum = 0;
                for (int i = 0; i < size; i++) {
                    sum += weights[i] * values[(faces[i] >> shift) * channels + c];
                }
                into[target * channels + c] = sum / total;
            }
        }

        private void add(int face, int step) {
            faces[size] = face;
            weights[size++] = GAUSSIAN[step] * (level.areas[face] + LEAST_AREA);
        }

        private boolean isNew(int center, int face) {
            long pair = (long) center << Integer.SIZE | face;
            int slot = face * 0x9e3779b9 >>> Integer.SIZE - HASH_BITS;
            while (seen[slot] >> Integer.SIZE == center) {
                if (seen[slot] == pair) {
                    return false;
                }
                slot = (slot + 1) & (seen.length - 1);
            }
            seen[slot] = pair;
            return true;
        }
    }
}
