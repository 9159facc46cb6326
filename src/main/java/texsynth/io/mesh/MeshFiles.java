package texsynth.io.mesh;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.ops.SurfaceTexture;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;

/**
 * Reads and writes mesh files, in the format that their extension names. Part of the supported API.
 *
 * <pre>{@code
 * Mesh mesh = MeshFiles.read(Paths.get("bunny.stl"));
 * MeshFiles.write(Surfaces.synthesize(Channels.of(img), mesh, new SurfaceSettings()), 0, 255, Paths.get("bunny.ply"));
 * }</pre>
 *
 * <p>All work is done on the calling thread, and any number of threads may call at once.
 */
public final class MeshFiles {
    private static final int RGB = 3;
    private static final int BRIGHTEST = 255;

    private MeshFiles() {}

    /** Whether the name ends in .obj, .ply or .stl, in any case. */
    private static boolean canRead(Path file) {
        return canWrite(file) || FileNames.extension(file).equals("stl");
    }

    /** Whether the name ends in .obj or .ply, in any case. */
    public static boolean canWrite(Path file) {
        return FileNames.extension(file).matches("obj|ply");
    }

    /** Reads without reporting progress or notes. */
    public static Mesh read(Path file) {
        return read(file, Job.unwatched());
    }

    /**
     * Reads a file's surface as triangles, {@linkplain MeshCheck#cleaned(Mesh) cleaned}.
     *
     * @throws Refusal naming the file, and the line (from 1) or the element (from 0) that is wrong
     */
    public static Mesh read(Path file, Job job) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("There is no file " + file, "Check the name and the folder");
        }
        if (!canRead(file)) {
            throw new Refusal("Cannot read " + file + " as a mesh", "Give an OBJ, PLY or STL file");
        }
        try {
            Mesh mesh = parse(file, job.part(0, 0.6)).toMesh(job.part(0.6, 1));
            job.progress(1);
            return mesh;
        } catch (Refusal refusal) {
            throw refusal.about(file.toString());
        } catch (IOException e) {
            throw new Refusal("Cannot read " + file + " (" + WholeFile.reason(e) + ")", MeshInput.EXPORT_AGAIN);
        }
    }

    private static Polygons parse(Path file, Job job) throws IOException {
        long size = Files.size(file);
        if (size == 0) {
            throw new Refusal("The file is empty", MeshInput.EXPORT_AGAIN);
        }
        Polygons polygons = new Polygons();
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            MeshInput in = new MeshInput(stream, size, job);
            String extension = FileNames.extension(file);
            if (extension.equals("obj")) {
                ObjReader.read(in, polygons);
            } else if (extension.equals("ply")) {
                PlyReader.read(in, polygons);
            } else {
                byte[] start = new byte[(int) Math.min(size, StlReader.PROBE)];
                stream.mark(start.length);
                new DataInputStream(stream).readFully(start);
                stream.reset();
                StlReader.read(in, start, polygons);
            }
        }
        return polygons;
    }

    /**
     * Writes a binary PLY file with face and vertex colors, or an OBJ file with vertex colors, whole or not at all.
     *
     * @param faceColors one 0xRRGGBB for each face; a vertex gets the mean of its faces, weighted by area
     * @param comment written on one line; PLY keeps its first 1000 characters, in ASCII
     */
    public static void write(Mesh mesh, int[] faceColors, String comment, Path file) {
        if (!canWrite(file)) {
            throw new Refusal("Cannot write a colored mesh as " + file, "Give a name that ends in .ply or .obj");
        }
        if (faceColors.length != mesh.faceCount()) {
            throw new IllegalArgumentException(faceColors.length + " colors for " + mesh.faceCount() + " faces");
        }
        MeshWriter writer = new MeshWriter(mesh, faceColors, comment);
        WholeFile.write(file, draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                if (FileNames.extension(file).equals("ply")) {
                    writer.writePly(out);
                } else {
                    writer.writeObj(out);
                }
            }
        });
    }

    /**
     * Writes a texture of one channel in gray, or one of three in red, green and blue.
     *
     * @param black the value that is written as 0; those beyond it and {@code white} are clamped
     * @param white the value that is written as 255
     */
    public static void write(SurfaceTexture texture, double black, double white, Path file) {
        if (texture.channels() != 1 && texture.channels() != RGB) {
            throw new Refusal(
                    "A texture of " + texture.channels() + " channels is neither gray nor RGB",
                    "Write its mesh with a color for each face");
        }
        if (black == white || !Double.isFinite(white - black)) {
            throw new Refusal(
                    "Values from " + black + " to " + white + " make no scale", "Give two different, finite ones");
        }
        int[] colors = new int[texture.mesh().faceCount()];
        for (int face = 0; face < colors.length; face++) {
            for (int c = 0; c < RGB; c++) {
                double share = (texture.value(face, c % texture.channels()) - black) / (white - black);
                colors[face] =
                        colors[face] << Byte.SIZE | (int) Math.round(BRIGHTEST * Math.max(0, Math.min(1, share)));
            }
        }
        write(texture.mesh(), colors, "Colors invented by Texture Synthesis", file);
    }
}
