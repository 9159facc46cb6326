package texsynth.synthesis.patch;

import java.util.stream.IntStream;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Rng;
import texsynth.search.ErrorImages;

/** Finds the best patch: Nealen and Alexa's section 2.1. The atlas is searched in square tiles of one size. */
final class PatchSearch {
    /** Bounds the cost of a patch, whatever the sample's size. */
    private static final int MOST_TILES = 8;

    private static final int USUAL_SIDE = 256;
    /** Errors this close count as equal, since the transforms round. */
    private static final float ROUNDING = 1e-6f;

    private final Quilt quilt;
    private final double variety;
    private final int side;
    /** Each tile's corner in the atlas. */
    private final int[] corners;

    private final ErrorImages.Spectrum[] spectra;

    /** @param largest the side of the largest grown patch, which must fit somewhere */
    PatchSearch(Quilt quilt, int largest, double variety, Job job) {
        this.quilt = quilt;
        this.variety = variety;
        Atlas atlas = quilt.atlas;
        int longest = Math.max(atlas.sheets.get(0)[1], atlas.sheets.get(0)[2]);
        side = Integer.highestOneBit(2 * Math.min(longest, Math.max(USUAL_SIDE, 2 * largest)) - 1);
        corners = tiles(largest);
        if (corners.length > MOST_TILES) {
            job.note("The sample has " + corners.length + " parts, so each patch is sought in " + MOST_TILES
                    + " of them, drawn at random.");
        }
        Memory.require(
                ErrorImages.bytes(side, atlas.raster.channels) * (corners.length + (2 + MOST_TILES) * job.threads()),
                "The patch search",
                "Select a smaller sample, or use fewer rotations");
        spectra = new ErrorImages.Spectrum[corners.length];
        ErrorImages images = new ErrorImages(side, quilt.metric.weights);
        job.forEach(
                corners.length,
                i -> spectra[i] = images.transform(atlas.raster, corners[i] % atlas.width, corners[i] / atlas.width));
    }

    /** Tiles overlap so that every place lies wholly in one. Those with no room for a patch are left out. */
    private int[] tiles(int largest) {
        Atlas atlas = quilt.atlas;
        IntStream.Builder tiles = IntStream.builder();
        int step = side - largest + 1;
        for (int[] sheet : atlas.sheets) {
            for (int y = 0; y + largest <= sheet[2]; y += step) {
                for (int x = 0; x + largest <= sheet[1]; x += step) {
                    int corner = (sheet[0] + Math.min(y, Math.max(0, sheet[2] - side))) * atlas.width
                            + Math.min(x, Math.max(0, sheet[1] - side));
                    if (hasRoom(corner, largest)) {
                        tiles.add(corner);
                    }
                }
            }
        }
        return tiles.build().toArray();
    }

    private boolean hasRoom(int corner, int size) {
        for (int y = 0; y < rows(corner, size); y++) {
            for (int x = 0; x < columns(corner, size); x++) {
                if (quilt.atlas.squares[corner + y * quilt.atlas.width + x] >= size) {
                    return true;
                }
            }
        }
        return false;
    }

    private int columns(int corner, int size) {
        return Math.min(side, quilt.atlas.width - corner % quilt.atlas.width) - size + 1;
    }

    private int rows(int corner, int size) {
        return Math.min(side, quilt.atlas.raster.shape.size(1) - corner / quilt.atlas.width) - size + 1;
    }

    /** One thread's buffers. */
    final class PatchSearcher {
        private final ErrorImages images = new ErrorImages(side, quilt.metric.weights);
        private final float[][][] errors = new float[Math.min(MOST_TILES, corners.length)][side][side];
        private final int[] allTiles = IntStream.range(0, corners.length).toArray();

        /** The atlas pixel at the corner of a patch that is drawn from the best ones. */
        int find(GrownPatch patch, Rng random, Job job) {
            int size = Math.max(patch.width, patch.height);
            int[] tiles = random.choose(allTiles, MOST_TILES);
            images.setTemplate(quilt.canvas.raster, patch.support, patch.width);
            float least = Float.POSITIVE_INFINITY;
            for (int i = 0; i < tiles.length; i++) {
                job.checkCancelled();
                images.compute(spectra[tiles[i]], errors[i]);
                least = Math.min(least, trim(errors[i], corners[tiles[i]], size));
            }
            float bound = (float) (Math.max(0, least) * (1 + variety)) + ROUNDING;
            int chosen = -1;
            int seen = 0;
            for (int i = 0; i < tiles.length; i++) {
                int corner = corners[tiles[i]];
                int columns = columns(corner, size);
                for (int y = rows(corner, size) - 1; y >= 0; y--) {
                    float[] row = errors[i][y];
                    for (int x = 0; x < columns; x++) {
                        if (row[x] <= bound && random.nextInt(++seen) == 0) {
                            chosen = corner + y * quilt.atlas.width + x;
                        }
                    }
                }
            }
            return chosen;
        }

        /** Rules out the places where a patch would cross a border or a hole, and returns the least error left. */
        private float trim(float[][] image, int corner, int size) {
            int[] squares = quilt.atlas.squares;
            int columns = columns(corner, size);
            float least = Float.POSITIVE_INFINITY;
            for (int y = rows(corner, size) - 1; y >= 0; y--) {
                float[] row = image[y];
                int start = corner + y * quilt.atlas.width;
                for (int x = 0; x < columns; x++) {
                    if (squares[start + x] < size) {
                        row[x] = Float.POSITIVE_INFINITY;
                    } else if (row[x] < least) {
                        least = row[x];
                    }
                }
            }
            return least;
        }
    }
}
