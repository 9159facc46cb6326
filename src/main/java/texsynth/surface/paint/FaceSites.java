package texsynth.surface.paint;

import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.choosy.Sites;

/** The faces of one level of the synthesis pyramid. */
final class FaceSites implements Sites {
    final float[] values;

    private final MeshLevel level;
    private final FaceExamples examples;
    private final int channels;

    /** For each face, the sample's half-edge that its own first one was last matched with, or inherited. */
    private final int[] matches;

    private FaceSites(MeshLevel level, FaceExamples examples, float[] values) {
        this.level = level;
        this.examples = examples;
        this.values = values;
        channels = examples.channels;
        matches = new int[level.count()];
    }

    static FaceSites random(MeshLevel level, FaceExamples examples, Rng random) {
        FaceSites sites = new FaceSites(level, examples, new float[level.count() * examples.channels]);
        for (int face = 0; face < level.count(); face++) {
            sites.commit(face, random.nextInt(examples.count() * examples.rotations()));
        }
        return sites;
    }

    @Override
    public int count() {
        return matches.length;
    }

    @Override
    public void read(int site, float[] into) {
        examples.read(level, 3 * site, values, into);
    }

    /** The examples that continue what the face and its three neighbors hold. */
    @Override
    public int suggest(int site, int[] vectors) {
        int count = append(matches[site], vectors, 0);
        for (int k = 0; k < 3; k++) {
            int twin = level.twins[3 * site + k];
            int across = twin < 0 ? -1 : examples.grid.twins[MeshLevel.turned(matches[twin / 3], twin % 3)];
            if (across >= 0) {
                count = append(MeshLevel.turned(across, 3 - k), vectors, count);
            }
        }
        return count;
    }

    private int append(int edge, int[] vectors, int count) {
        vectors[count] = examples.vector(edge);
        return vectors[count] >= 0 && (count == 0 || vectors[count] != vectors[count - 1]) ? count + 1 : count;
    }

    @Override
    public void commit(int site, int vector) {
        matches[site] = examples.edge(vector);
        System.arraycopy(examples.gaussian, matches[site] / 3 * channels, values, site * channels, channels);
    }

    /** The next finer level's first guess: this level projected, plus the Laplacian children of its matches. */
    FaceSites refined(MeshLevel finer, FaceExamples finerExamples, Convolution convolution, Job job) {
        FaceSites sites = new FaceSites(finer, finerExamples, convolution.project(level, finer, values, null, job));
        for (int face = 0; face < finer.count(); face++) {
            int match = matches[face / 4];
            int child = face % 4 == MeshLevel.CENTER ? MeshLevel.CENTER : (face % 4 + match) % 3;
            int source = match / 3 * 4 + child;
            sites.matches[face] = 3 * source + match % 3;
            for (int c = 0; c < channels; c++) {
                sites.values[face * channels + c] += finerExamples.laplacian[source * channels + c];
            }
        }
        return sites;
    }
}
