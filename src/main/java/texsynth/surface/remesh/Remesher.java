package texsynth.surface.remesh;

import java.util.Arrays;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.surface.Butterfly;
import texsynth.surface.Mesh;

/** Covers a surface with a chosen number of near-equilateral faces of even size. */
public final class Remesher {
    /** Of the wanted length: shorter edges are collapsed, and longer ones split. */
    private static final double SHORT = 0.72;

    private static final double LONG = 1.4;
    private static final int SIZING_ROUNDS = 6;
    private static final int POLISHING_ROUNDS = 16;
    private static final int SETTLING_ROUNDS = 4;
    private static final int FEWEST_TO_SUBDIVIDE = 180;
    /** The share of the area that a mesh with a quarter of the faces must keep to stand in for the surface. */
    private static final double FAITHFUL = 0.975;

    private static final double WELL_SHAPED = 0.5;
    private static final int BYTES_PER_FACE = 220;

    /** Faces of lower quality are flipped where that improves them; an equilateral one has 1. */
    private static final double FLIPPED_BELOW = 0.7;

    /** The quality that relaxing must leave to a face. It rises as the mesh settles. */
    private static final double SIZING_FLOOR = 0.3;

    private static final double POLISHING_FLOOR = 0.5;
    private static final double SETTLING_FLOOR = 0.8;

    /** Each stage of coarsening lengthens the edges by this factor, until they are within the other of the goal. */
    private static final double STAGE_GROWTH = 1.5;

    private static final double NEAR_GOAL = 1.2;

    /** A coarse mesh that keeps this many times its faces cannot be subdivided to the wanted count. */
    private static final double MOST_SURPLUS = 1.3;

    /** Polishing collapses fewer edges, since each collapse disturbs the valences. */
    private static final double SHORT_WHEN_POLISHING = 0.65;

    private final ReferenceSurface reference;
    private final Job job;

    private Remesher(Mesh mesh, double length, Job job) {
        reference = new ReferenceSurface(mesh, 2 * length, job);
        this.job = job;
    }

    /**
     * Remeshes a manifold, consistently oriented mesh, keeping its genus, boundaries and components. The result has
     * the wanted number of faces (a closed mesh can only have an even number), or more if fewer would change the
     * topology or fold the surface. Creases between faces much larger than the new ones stay sharp; others are
     * bevelled.
     *
     * @throws Refusal if the mesh has no area
     */
    public static Mesh remesh(Mesh mesh, int faces, Job job) {
        Refusal.unlessInRange("faces", faces, 1, Memory.MAX_ARRAY / 24);
        Memory.require(BYTES_PER_FACE * (mesh.faceCount() + 4.0 * faces), "Remeshing", "Use fewer faces.");
        double largest = Arrays.stream(mesh.coordinates).map(Math::abs).max().orElse(1);
        // A power of two loses no digits, and keeps products of lengths in range.
        int exponent = Math.getExponent(largest);
        Mesh start = scaled(mesh, -exponent);
        double area = new EditableMesh(start).area();
        if (!(area > 0)) {
            throw new Refusal("The mesh has no area.", "Choose a mesh whose faces are not all lines or points.");
        }
        Remesher remesher = new Remesher(start, edgeLength(area, faces), job);
        job.progress(0.15);
        RemeshingPasses sized = remesher.resize(start, area, faces);
        job.progress(0.6);
        Mesh result = scaled(remesher.regularize(sized, faces), exponent);
        job.progress(1);
        return result;
    }

    private static Mesh scaled(Mesh mesh, int exponent) {
        return new Mesh(
                Arrays.stream(mesh.coordinates)
                        .map(x -> Math.scalb(x, exponent))
                        .toArray(),
                mesh.corners);
    }

    private static double edgeLength(double area, int faces) {
        return Math.sqrt(4 / Math.sqrt(3) * area / faces);
    }

    /** Brings the edges to about the length that gives this many faces. */
    private RemeshingPasses resize(Mesh start, double area, int faces) {
        double length = edgeLength(area, faces);
        RemeshingPasses passes = new RemeshingPasses(start, reference, job);
        // Coarsening in stages keeps the faces well shaped, and the valences low.
        for (double stage = edgeLength(area, start.faceCount()); stage < length / NEAR_GOAL; stage *= STAGE_GROWTH) {
            if (stage < length / 4) {
                passes.erodeShorterThan(stage);
            } else {
                passes.collapseShorterThan(stage, 2 * stage);
            }
            passes.flipForShape(FLIPPED_BELOW);
            passes = new RemeshingPasses(passes.mesh.toMesh(), reference, job);
            if (passes.mesh.faceCount() < 8 * faces) {
                passes.relax(SIZING_FLOOR);
            }
        }
        while (passes.splitLongerThan(LONG * length)) {
            job.checkCancelled();
        }
        for (int round = 0; round < SIZING_ROUNDS; round++) {
            passes.collapseShorterThan(SHORT * length, (LONG + 0.2) * length);
            passes.flipForShape(FLIPPED_BELOW);
            passes.flipForValence(false);
            passes.relax(SIZING_FLOOR);
            passes = new RemeshingPasses(passes.mesh.toMesh(), reference, job);
            length = edgeLength(passes.mesh.area(), faces);
            int first = passes.mesh.vertexSlots();
            passes.splitLongerThan(LONG * length);
            passes.project(first);
        }
        return passes;
    }

    /** Subdivides a coarser mesh where the shape allows that, since subdivision adds only vertices of valence six. */
    private Mesh regularize(RemeshingPasses sized, int faces) {
        int quarter = faces / 4;
        if (quarter >= FEWEST_TO_SUBDIVIDE) {
            double area = sized.mesh.area();
            RemeshingPasses coarse = resize(sized.mesh.toMesh(), area, quarter);
            if (coarse.mesh.area() > FAITHFUL * area && coarse.mesh.faceCount() < MOST_SURPLUS * quarter) {
                Mesh base = regularize(coarse, quarter);
                RemeshingPasses fine = new RemeshingPasses(Butterfly.subdivide(base, job.aside()), reference, job);
                fine.project(base.vertexCount());
                Mesh subdivided = polish(fine, faces, SETTLING_ROUNDS + 2);
                double worst = fine.mesh.worstQuality();
                if (worst > WELL_SHAPED) {
                    return subdivided;
                }
                Mesh direct = polish(sized, faces, POLISHING_ROUNDS);
                return sized.mesh.worstQuality() > worst ? direct : subdivided;
            }
        }
        return polish(sized, faces, POLISHING_ROUNDS);
    }

    private Mesh polish(RemeshingPasses passes, int faces, int rounds) {
        for (int left = rounds; left > 0; left--) {
            if (left > SETTLING_ROUNDS + 2) {
                double length = edgeLength(passes.mesh.area(), faces);
                passes.splitLongerThan(LONG * length);
                passes.collapseShorterThan(SHORT_WHEN_POLISHING * length, 2 * length);
            }
            while (passes.mesh.faceCount() != faces && passes.stepTowards(faces)) {
                passes.flipForValence(false);
                passes.relax(POLISHING_FLOOR);
            }
            if (left > 2) {
                passes.flipForValence(left > SETTLING_ROUNDS);
            } else {
                passes.flipForShape(FLIPPED_BELOW);
            }
            passes.relax(left > SETTLING_ROUNDS ? POLISHING_FLOOR : SETTLING_FLOOR);
        }
        passes.project(0);
        return passes.mesh.toMesh();
    }
}
