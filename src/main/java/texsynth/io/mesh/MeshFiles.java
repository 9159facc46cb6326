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
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;

/** Reads and writes mesh files, in the format that their extension names. */
public final class MeshFiles {
    private MeshFiles() {}

    /** Whether the name ends in .obj, .ply or .stl, in any case. */
    private static boolean canRead(Path file) {
        return canWrite(file) || FileNames.extension(file).equals("stl");
    }

    /** Whether the name ends in .obj or .ply, in any case. */
    public static boolean canWrite(Path file) {
        return FileNames.extension(file).matches("obj|ply");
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
}
