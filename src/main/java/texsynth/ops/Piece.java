package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Clusters;
import texsynth.grid.Morphology;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Defect pixels of a plane that are filled together, and what they are filled with. */
final class Piece {
    /** Boxes up to this size are never split, so that ordinary images have no cuts. */
    private static final int SMALL_BOX = 1 << 20;
    /** A larger box is split while it holds more pixels than this for each defect pixel. */
    private static final int WORST_WASTE = 16;

    /** In ascending order, until it is filled. */
    final int[] pixels;

    int[] sources;
    /** For each channel, a value for each pixel; null if they are copies of the sources. */
    double[][] values;

    private Piece(int[] pixels) {
        this.pixels = pixels;
    }

    /** Pieces whose boxes add up to little more than the defects, however large the image is. */
    static List<Piece> of(Region defects, int reach) {
        List<Piece> pieces = new ArrayList<>();
        for (int[] cluster : Clusters.of(defects.shape, defects.pixels, defects.shape.onEachAxis(reach))) {
            split(defects.shape, cluster, pieces);
        }
        return pieces;
    }

    /** A piece that is filled already. */
    static Piece of(Result<?> made) {
        Piece piece = new Piece(made.sourceMap().targets());
        piece.sources = new int[piece.pixels.length];
        Arrays.setAll(piece.sources, made.sourceMap()::source);
        piece.values = made.values;
        return piece;
    }

    static Piece whole(Region defects) {
        return new Piece(defects.pixels.stream().toArray());
    }

    private static void split(Shape shape, int[] pixels, List<Piece> pieces) {
        Box box = Box.around(shape, pixels);
        if (box.shape.count() <= Math.max(SMALL_BOX, (long) WORST_WASTE * pixels.length)) {
            pieces.add(new Piece(pixels));
            return;
        }
        for (int[] half : box.halve(pixels)) {
            split(shape, half, pieces);
        }
    }

    /** The piece's pixels, by a box's indices. */
    int[] pixelsIn(Box box) {
        return Arrays.stream(pixels).map(box::fromWhole).toArray();
    }

    /** About half the width of the thickest defect in the piece's box. */
    int depth(Region defects) {
        Box box = Box.around(defects.shape, pixels).grownBy(defects.shape.onEachAxis(1));
        return Morphology.maxDepth(box.crop(defects.pixels));
    }

    /** Fills the pieces in parallel, and joins them. */
    static <T extends RealType<T>> Result<T> fillAll(
            Channels<T> image, List<Piece> pieces, Shape sourceShape, BiConsumer<Piece, Job> filler, Job job) {
        job.share(pieces.size(), (part, i) -> filler.accept(pieces.get(i), part));
        return join(image, pieces, sourceShape);
    }

    static <T extends RealType<T>> Result<T> join(Channels<T> image, List<Piece> pieces, Shape sourceShape) {
        int[] targets = pieces.stream()
                .flatMapToInt(piece -> Arrays.stream(piece.pixels))
                .toArray();
        int[] sources = pieces.stream()
                .flatMapToInt(piece -> Arrays.stream(piece.sources))
                .toArray();
        double[][] values = pieces.get(0).values == null ? null : new double[image.count()][];
        if (values != null) {
            Arrays.setAll(
                    values,
                    c -> pieces.stream()
                            .flatMapToDouble(piece -> Arrays.stream(piece.values[c]))
                            .toArray());
        }
        return new Result<>(image, new SourceMap(sourceShape, image.shape(), targets, sources), values);
    }
}
