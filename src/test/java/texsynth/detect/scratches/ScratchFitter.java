package texsynth.detect.scratches;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import texsynth.grid.Raster;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * Writes the weights of the {@link ScratchClassifier}; see docs/scratch-detection.md. The same images give the same
 * file, on any machine and any number of threads.
 */
public final class ScratchFitter {
    private static final Path WEIGHTS =
            Path.of("src/main/resources/texsynth/detect/scratches", ScratchClassifier.WEIGHTS);

    private static final long SEED = 1;
    private static final int EPOCHS = 45;
    /** How many scenes each pool image, and each marked one, gives. */
    private static final int POOL_VIEWS = 5;

    private static final int MARKED_VIEWS = 8;
    private static final int METALS = 130;
    private static final int GRAINS = 110;
    private static final int CRACKED_METALS = 170;
    /** Cracks are short, so small scenes will do. */
    private static final int CRACKED_SIDE = 176;

    private static final List<Function<Dice, Raster>> SPECIMENS =
            List.of(Grounds::periodic, Grounds::particles, Grounds::filaments);
    private static final int SCENES_PER_SPECIMEN = 60;
    /** Marking a specimen's own structure is worse than missing a scratch. */
    private static final float SPECIMEN_WEIGHT = 6;

    private ScratchFitter() {}

    /** @param data holds pool/ and marked/ */
    public static void run(Path data) throws IOException {
        Rng random = new Rng(SEED);
        List<Example> examples = examples(scenes(files(data.resolve("pool")), data.resolve("marked"), random.fork(0)));
        String text = format(Training.fit(examples, EPOCHS, random.fork(1), Job.unwatched()));
        boolean same = Files.exists(WEIGHTS) && Files.readString(WEIGHTS).equals(text);
        Files.writeString(WEIGHTS, text);
        long scratches = examples.stream().filter(Example::scratch).count();
        System.out.println(examples.size() + " lines, of which " + scratches + " are scratches");
        System.out.println(WEIGHTS + (same ? " is reproduced exactly" : " has changed"));
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".png"))
                    .sorted()
                    .toList();
        }
    }

    /** Each scene is made when it is needed, from a random stream of its own. */
    static List<Supplier<Scene>> scenes(List<Path> pool, Path marked, Rng random) throws IOException {
        List<Supplier<Scene>> scenes = new ArrayList<>();
        for (Path file : pool) {
            Raster image = Scene.read(file);
            scenes.add(() -> Scene.clean(image));
            for (int view = 1; view < POOL_VIEWS; view++) {
                Dice dice = new Dice(random.fork(scenes.size()));
                boolean clean = view % 2 == 0;
                scenes.add(() -> scene(Grounds.varied(image, dice), clean, false, dice));
            }
        }
        for (int i = 0; i < METALS; i++) {
            Dice dice = new Dice(random.fork(scenes.size()));
            scenes.add(() -> scene(Grounds.metal(dice), dice.chance(0.15), true, dice));
        }
        for (int i = 0; i < CRACKED_METALS; i++) {
            Dice dice = new Dice(random.fork(scenes.size()));
            scenes.add(() -> GeneratedScratch.on(
                    Scene.viewed(Grounds.metal(dice), 1, CRACKED_SIDE, dice.random()), true, 1, dice));
        }
        for (int i = 0; i < GRAINS; i++) {
            Dice dice = new Dice(random.fork(scenes.size()));
            scenes.add(() -> GeneratedScratch.hairlinesOn(Grounds.grain(dice), dice));
        }
        for (Function<Dice, Raster> kind : SPECIMENS) {
            for (int i = 0; i < SCENES_PER_SPECIMEN; i++) {
                Dice dice = new Dice(random.fork(scenes.size()));
                scenes.add(() -> scene(kind.apply(dice), dice.chance(0.6), false, dice));
            }
        }
        for (Path file : files(marked.resolve("images"))) {
            if (RealMarks.isFitted(file.getFileName().toString())) {
                Raster image = Scene.read(file);
                Raster marks = Scene.read(marked.resolve("masks").resolve(file.getFileName()));
                for (int view = 0; view < MARKED_VIEWS; view++) {
                    Rng stream = random.fork(scenes.size());
                    scenes.add(() -> real(image, marks, stream));
                }
            }
        }
        return scenes;
    }

    private static Scene scene(Raster ground, boolean clean, boolean plain, Dice dice) {
        return clean ? Scene.clean(ground) : GeneratedScratch.on(ground, plain, plain ? 0.1 : 0.02, dice);
    }

    private static Scene real(Raster image, Raster marks, Rng random) {
        Dice dice = new Dice(random);
        double zoom = dice.chance(0.3) ? 1 : dice.logUniform(0.65, 1.6);
        Raster view = Scene.viewed(image, zoom, LineSearch.TILE, random.fork(0));
        // The steel's scratches are all bright, which says nothing about others. Cracks are dark anywhere.
        boolean bright = isBright(image, marks);
        return new Scene(
                bright && dice.chance(0.2) ? Scene.inverted(view) : view,
                Scene.viewed(marks, zoom, LineSearch.TILE, random.fork(0)),
                null);
    }

    private static boolean isBright(Raster image, Raster marks) {
        float marked = Vectors.dot(image.values, marks.values) / marks.values.length;
        return marked > Mean.of(image.values).get() * Mean.of(marks.values).get();
    }

    static List<Example> examples(List<Supplier<Scene>> scenes) {
        List<List<Example>> found = new ArrayList<>(Collections.nCopies(scenes.size(), null));
        Job.unwatched().forEach(scenes.size(), i -> {
            Scene scene = scenes.get(i).get();
            found.set(i, Example.in(scene, SPECIMEN_WEIGHT));
        });
        return found.stream().flatMap(List::stream).toList();
    }

    /** Five decimals are plenty. */
    static String format(float[][] rows) {
        StringBuilder text = new StringBuilder("# Written by ScratchFitter; see docs/scratch-detection.md.\n");
        for (float[] row : rows) {
            StringJoiner line = new StringJoiner(" ", "", "\n");
            for (float value : row) {
                BigDecimal rounded = new BigDecimal(value).setScale(5, RoundingMode.HALF_EVEN);
                line.add(rounded.stripTrailingZeros().toPlainString());
            }
            text.append(line);
        }
        return text.toString();
    }
}
