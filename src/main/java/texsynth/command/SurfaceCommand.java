package texsynth.command;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.DisplayColors;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.io.ImageFormat;
import texsynth.io.file.FileNames;
import texsynth.io.mesh.MeshFiles;
import texsynth.ops.SurfaceSettings;
import texsynth.ops.SurfaceTexture;
import texsynth.ops.Surfaces;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;
import texsynth.surface.Shapes;
import texsynth.surface.Turntable;

/** Texture synthesis on a triangle mesh. */
@Plugin(
        type = Command.class,
        name = "surface",
        menuPath = BaseCommand.METHODS + "Surface Texture Synthesis...",
        description = "Grows the image's texture over a triangle mesh, shows it on a turntable, and can save "
                + "it as a colored PLY or OBJ file.",
        visible = false,
        headless = true)
public final class SurfaceCommand extends ImageCommand {
    private static final int VIEW_SIDE = 512;

    @Parameter(
            label = "Mesh file, sphere or torus",
            description = "An OBJ, PLY or STL file, or the word sphere or torus.",
            required = false,
            persist = false)
    File mesh = new File("sphere");

    @Parameter(
            label = "Faces",
            description = "About how many triangles to color. Each is about a pixel of the sample, so more "
                    + "give a finer pattern.",
            min = "20",
            required = false,
            persist = false)
    int faces = SurfaceSettings.DEFAULT_FACES;

    @Parameter(
            label = Texts.LEVELS,
            description = "How many sizes of the mesh to work through. More keep larger structures.",
            min = "1",
            max = "10",
            required = false,
            persist = false)
    int levels = SurfaceSettings.DEFAULT_LEVELS;

    @Parameter(
            label = "Iterations",
            description = "How often each face is visited at each level. More give cleaner shapes.",
            min = "1",
            required = false,
            persist = false)
    int iterations = SurfaceSettings.DEFAULT_ITERATIONS;

    @Parameter(
            label = "Penalty for reuse (1 = none)",
            description = "The factor by which each use makes an example dearer. It keeps the sample's histogram.",
            min = "1",
            required = false,
            persist = false)
    double penalty = SurfaceSettings.DEFAULT_PENALTY;

    @Parameter(
            label = "Search with trees (much faster)",
            description = "Searches kd-trees of principal components, and not every example.",
            required = false,
            persist = false)
    boolean accelerate = true;

    @Parameter(
            label = "Keep the sample's contrast",
            description = "Matches each level to the sample's histogram before every pass.",
            required = false,
            persist = false)
    boolean balance = SurfaceSettings.DEFAULT_BALANCE;

    @Parameter(label = Texts.SEED, description = Texts.SEED_HELP, required = false, persist = false)
    long seed = 1;

    @Parameter(
            label = "Turntable views",
            description = "The number of views around the mesh.",
            min = "1",
            max = "360",
            required = false,
            persist = false)
    int views = 24;

    @Parameter(
            label = "Save the mesh as (optional)",
            description = "A new .ply or .obj file for the colored mesh. On the command line, output does the same.",
            required = false,
            persist = false)
    File saveAs;

    @Parameter(
            label = "Save the turntable beside it",
            description = "Also writes the views, as NAME-turntable.tif.",
            required = false,
            persist = false)
    boolean turntable;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    private boolean onlySaves;

    @Override
    boolean takeOutput(Path file) {
        onlySaves = ImageFormat.of(file).orElse(null) != ImageFormat.TIFF;
        saveAs = onlySaves ? file.toFile() : saveAs;
        return onlySaves;
    }

    @Override
    void execute(Job job) {
        Path turntableFile = checkDestinations();
        Planes sample = Planes.current(image);
        SurfaceSettings settings = new SurfaceSettings()
                .faces(faces)
                .levels(levels)
                .iterations(iterations)
                .penalty(penalty)
                .accelerate(accelerate)
                .balance(balance)
                .seed(seed)
                .sample(selectedArea(sample));
        SurfaceTexture texture =
                Surfaces.synthesize(sample.channels(), surface(job.part(0, 0.05)), settings, job.part(0.05, 0.85));
        DisplayColors display = new DisplayColors(image);
        int[] colors = new int[texture.mesh().faceCount()];
        Arrays.setAll(colors, face -> display.rgb(channel -> texture.value(face, channel)));
        ImagePlus shown = onlySaves && !turntable
                ? null
                : render(new Turntable(texture.mesh(), colors, VIEW_SIDE), job.part(0.85, 1));
        if (turntableFile != null) {
            ImageFormat.TIFF.write(shown, turntableFile);
        }
        if (saveAs != null) {
            MeshFiles.write(
                    texture.mesh(),
                    colors,
                    "Colors invented by Texture Synthesis " + Version.NUMBER + ", seed " + seed,
                    saveAs.toPath());
        }
        result = shown;
    }

    /** Returns where the turntable is saved, or null. */
    private Path checkDestinations() {
        if (saveAs == null) {
            return null;
        }
        if (!MeshFiles.canWrite(saveAs.toPath())) {
            throw new Refusal("A mesh cannot be saved as " + saveAs, "End the name in .ply or .obj");
        }
        requireFree(saveAs.toPath());
        return turntable ? requireFree(FileNames.beside(saveAs.toPath(), "-turntable.tif")) : null;
    }

    private Mesh surface(Job job) {
        switch (mesh == null ? "sphere" : mesh.getPath().toLowerCase(Locale.ROOT)) {
            case "sphere":
                return Shapes.sphere();
            case "torus":
                return Shapes.torus();
            default:
                return MeshFiles.read(mesh.toPath(), job);
        }
    }

    private ImagePlus render(Turntable table, Job job) {
        Memory.require(4.0 * VIEW_SIDE * VIEW_SIDE * views, "The turntable", "Ask for fewer views");
        ImageStack stack = new ImageStack(VIEW_SIDE, VIEW_SIDE, views);
        int[][] frames = new int[views][];
        job.forEach(views, view -> frames[view] = table.frame(view, views));
        for (int view = 0; view < views; view++) {
            stack.setPixels(frames[view], view + 1);
        }
        ImagePlus shown = new ImagePlus(Images.titleFor(image, "surface"), stack);
        shown.setDimensions(1, 1, views);
        return shown;
    }
}
