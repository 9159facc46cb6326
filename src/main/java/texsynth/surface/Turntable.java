package texsynth.surface;

import java.util.Arrays;
import texsynth.run.Refusal;

/** Draws a colored mesh as it turns about its y axis, seen from slightly above, without perspective. Thread-safe. */
public final class Turntable {
    static final int BACKGROUND = 0xffffff;
    private static final int MAX_SIDE = 8192;

    /** Samples along a pixel's side. */
    private static final int SAMPLES = 3;
    /** Rows of pixels drawn at a time, which bounds the memory that a frame needs. */
    private static final int BAND = 256;

    private static final double TILT = Math.toRadians(20);
    private static final double UP = StrictMath.cos(TILT);
    private static final double TOWARD = StrictMath.sin(TILT);
    private static final double FILLED = 0.94;

    /** High, so that the shading shows the shape without darkening the texture. */
    private static final double AMBIENT = 0.6;
    /** Toward the light, which is above the viewer's left shoulder. */
    private static final double[] LIGHT = {-0.36, 0.48, 0.8};
    /** The cosine of the angle from a face beyond which a vertex's normal belongs to a crease. */
    private static final double CREASE = 0.82;

    private final int[] corners;
    private final int[] colors;
    private final int side;
    /** Centered, and measured in samples. */
    private final float[] points;

    private final float[] faceNormals;
    private final float[] vertexNormals;

    /**
     * @param faceColors one 0xRRGGBB for each face
     * @param side the width and height of a frame
     */
    public Turntable(Mesh mesh, int[] faceColors, int side) {
        if (faceColors.length != mesh.faceCount()) {
            throw new IllegalArgumentException(faceColors.length + " colors for " + mesh.faceCount() + " faces");
        }
        this.side = Refusal.unlessInRange("side", side, 1, MAX_SIDE);
        corners = mesh.corners;
        colors = faceColors;
        points = fitted(mesh.coordinates, side * SAMPLES);
        faceNormals = new float[corners.length];
        vertexNormals = new float[points.length];
        findNormals();
    }

    /** Scales the mesh so that it stays in view at every angle. */
    private static float[] fitted(double[] xyz, int width) {
        double[] center = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int i = axis; i < xyz.length; i += 3) {
                min = Math.min(min, xyz[i]);
                max = Math.max(max, xyz[i]);
            }
            center[axis] = (min + max) / 2;
        }
        double reach = 0;
        for (int i = 0; i < xyz.length; i += 3) {
            double x = xyz[i] - center[0];
            double z = xyz[i + 2] - center[2];
            double radius = Math.sqrt(x * x + z * z);
            reach = Math.max(reach, Math.max(radius, Math.abs(xyz[i + 1] - center[1]) * UP + radius * TOWARD));
        }
        double scale = reach > 0 ? FILLED * width / 2 / reach : 0;
        float[] fitted = new float[xyz.length];
        for (int i = 0; i < xyz.length; i++) {
            fitted[i] = (float) ((xyz[i] - center[i % 3]) * scale);
        }
        return fitted;
    }

    private void findNormals() {
        for (int s = 0; s < corners.length; s += 3) {
            int a = 3 * corners[s];
            int b = 3 * corners[s + 1];
            int c = 3 * corners[s + 2];
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                int k = (i + 2) % 3;
                float cross = (points[b + j] - points[a + j]) * (points[c + k] - points[a + k])
                        - (points[b + k] - points[a + k]) * (points[c + j] - points[a + j]);
                faceNormals[s + i] = cross;
                vertexNormals[a + i] += cross;
                vertexNormals[b + i] += cross;
                vertexNormals[c + i] += cross;
            }
        }
        normalize(faceNormals);
        normalize(vertexNormals);
    }

    private static void normalize(float[] vectors) {
        for (int at = 0; at < vectors.length; at += 3) {
            double length = Math.sqrt(dot(vectors, at, vectors, at));
            for (int i = at; length > 0 && i < at + 3; i++) {
                vectors[i] = (float) (vectors[i] / length);
            }
        }
    }

    private static float dot(float[] first, int a, float[] second, int b) {
        return first[a] * second[b] + first[a + 1] * second[b + 1] + first[a + 2] * second[b + 2];
    }

    /** One of the frames of a full turn, as 0xRRGGBB pixels in rows from the top. Frame 0 is seen from positive z. */
    public int[] frame(int index, int frames) {
        Refusal.unlessInRange("frames", frames, 1, Integer.MAX_VALUE);
        View view = new View(2 * Math.PI * Math.floorMod(index, frames) / frames);
        int[] pixels = new int[side * side];
        for (int top = 0; top < side; top += BAND) {
            view.draw(top, Math.min(side, top + BAND), pixels);
        }
        return pixels;
    }

    /** The mesh at one angle, with the buffers to draw it. */
    private final class View {
        private final int width = side * SAMPLES;
        private final float[] screen = new float[points.length];
        private final float[] depths = new float[width * Math.min(side, BAND) * SAMPLES];
        private final int[] samples = new int[depths.length];
        private final float[] light = new float[3];
        private int firstRow;
        private int lastRow;

        View(double angle) {
            double sin = StrictMath.sin(angle);
            double cos = StrictMath.cos(angle);
            double[][] axes = {{cos, 0, sin}, {TOWARD * sin, UP, -TOWARD * cos}, {-UP * sin, TOWARD, UP * cos}};
            float[] rows = new float[9];
            for (int i = 0; i < 9; i++) {
                rows[i] = (float) axes[i / 3][i % 3];
                light[i % 3] += (float) LIGHT[i / 3] * rows[i];
            }
            float middle = (width - 1) / 2f;
            for (int i = 0; i < points.length; i += 3) {
                screen[i] = middle + dot(rows, 0, points, i);
                screen[i + 1] = middle - dot(rows, 3, points, i);
                screen[i + 2] = dot(rows, 6, points, i);
            }
        }

        void draw(int top, int bottom, int[] pixels) {
            firstRow = top * SAMPLES;
            lastRow = bottom * SAMPLES - 1;
            Arrays.fill(depths, Float.NEGATIVE_INFINITY);
            Arrays.fill(samples, BACKGROUND);
            for (int face = 0; face < colors.length; face++) {
                drawFace(face, 3 * corners[3 * face], 3 * corners[3 * face + 1], 3 * corners[3 * face + 2]);
            }
            for (int y = top; y < bottom; y++) {
                for (int x = 0; x < side; x++) {
                    pixels[y * side + x] = mean(((y - top) * width + x) * SAMPLES);
                }
            }
        }

        private void drawFace(int face, int a, int b, int c) {
            double ay = screen[a + 1];
            double by = screen[b + 1];
            double cy = screen[c + 1];
            int top = Math.max(firstRow, (int) Math.ceil(Math.min(ay, Math.min(by, cy))));
            int bottom = Math.min(lastRow, (int) Math.max(ay, Math.max(by, cy)));
            if (top > bottom) {
                return;
            }
            double ax = screen[a];
            double bx = screen[b];
            double cx = screen[c];
            int left = Math.max(0, (int) Math.ceil(Math.min(ax, Math.min(bx, cx))));
            int right = Math.min(width - 1, (int) Math.max(ax, Math.max(bx, cx)));
            double area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
            if (left > right || area == 0) {
                return;
            }
            double inverse = 1 / area;
            // Rows run downward, so a face that shows its outside has a negative area.
            double facing = -Math.signum(area);
            double litA = facing * lit(face, a);
            double litB = facing * lit(face, b);
            double litC = facing * lit(face, c);
            for (int y = top; y <= bottom; y++) {
                for (int x = left, at = (y - firstRow) * width + left; x <= right; x++, at++) {
                    // Both faces on an edge compute the same two products, so no sample falls between them.
                    double u = ((bx - x) * (cy - y) - (by - y) * (cx - x)) * inverse;
                    double v = ((cx - x) * (ay - y) - (cy - y) * (ax - x)) * inverse;
                    double w = ((ax - x) * (by - y) - (ay - y) * (bx - x)) * inverse;
                    if (u < 0 || v < 0 || w < 0) {
                        continue;
                    }
                    float depth = (float) (u * screen[a + 2] + v * screen[b + 2] + w * screen[c + 2]);
                    if (depth > depths[at]) {
                        depths[at] = depth;
                        samples[at] = shaded(colors[face], u * litA + v * litB + w * litC);
                    }
                }
            }
        }

        private double lit(int face, int vertex) {
            boolean smooth = dot(faceNormals, 3 * face, vertexNormals, vertex) > CREASE;
            return smooth ? dot(light, 0, vertexNormals, vertex) : dot(light, 0, faceNormals, 3 * face);
        }

        private int shaded(int color, double lit) {
            int level = (int) (256 * (AMBIENT + (1 - AMBIENT) * (lit > 0 ? lit : 0)));
            return (color & 0xff00ff) * level >>> 8 & 0xff00ff | (color & 0xff00) * level >>> 8 & 0xff00;
        }

        private int mean(int first) {
            int count = SAMPLES * SAMPLES;
            int red = count / 2;
            int green = red;
            int blue = red;
            for (int i = 0; i < count; i++) {
                int color = samples[first + i / SAMPLES * width + i % SAMPLES];
                red += color >> 16;
                green += color >> 8 & 255;
                blue += color & 255;
            }
            return red / count << 16 | green / count << 8 | blue / count;
        }
    }
}
