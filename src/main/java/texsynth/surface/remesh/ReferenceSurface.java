package texsynth.surface.remesh;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import texsynth.run.Job;
import texsynth.surface.Mesh;
import texsynth.surface.Topology;

/** The surface that new vertices must lie on, with its boundary and its creases. */
final class ReferenceSurface {
    /** The cosine between normals below which an edge is sharp. */
    private static final double SHARP = 0.6;
    /** The share of an edge's length within which a vertex or the edge's middle belongs to a crease. */
    private static final double NEAR = 0.2;

    private final FaceTree faces;
    private final FaceTree boundary;
    private final FaceTree creases;

    /** Sharp edges count as creases only beside faces longer than {@code grain}; smaller ones are roughness. */
    ReferenceSurface(Mesh mesh, double grain, Job job) {
        Topology topology = new Topology(mesh);
        faces = new FaceTree(mesh.coordinates, mesh.corners, job);
        boundary = segments(mesh, h -> topology.twin(h) < 0, job);
        creases = segments(mesh, h -> topology.twin(h) > h && isCrease(mesh, h, topology.twin(h), grain), job);
    }

    private static FaceTree segments(Mesh mesh, IntPredicate chosen, Job job) {
        int[] corners = IntStream.range(0, mesh.corners.length)
                .filter(chosen)
                .flatMap(h -> IntStream.of(h, h, Topology.next(h)))
                .map(h -> mesh.corners[h])
                .toArray();
        return new FaceTree(mesh.coordinates, corners, job);
    }

    private static boolean isCrease(Mesh mesh, int h, int twin, double grain) {
        Vec a = Vec.at(mesh.coordinates, mesh.corners[h]);
        Vec b = Vec.at(mesh.coordinates, mesh.corners[twin]);
        Vec left = Vec.at(mesh.coordinates, mesh.corners[Topology.previous(h)]);
        Vec right = Vec.at(mesh.coordinates, mesh.corners[Topology.previous(twin)]);
        if (Math.max(a.squaredDistance(b), left.squaredDistance(right) / 4) < grain * grain) {
            return false;
        }
        Vec first = Vec.normal(a, b, left);
        Vec second = Vec.normal(b, a, right);
        return first.dot(second) < SHARP * first.length() * second.length();
    }

    boolean isOnCrease(Vec point) {
        return creases.nearest(point, Vec.ZERO, 1e-12) != null;
    }

    boolean followsCrease(EditableMesh mesh, int h) {
        Vec a = mesh.point(mesh.from(h));
        Vec b = mesh.point(mesh.to(h));
        return isOnCrease(a)
                && isOnCrease(b)
                && creases.nearest(a.plus(b).times(0.5), Vec.ZERO, NEAR * mesh.length(h)) != null;
    }

    /** Where a vertex that wants to be at a point belongs. */
    Vec project(EditableMesh mesh, int vertex, Vec point) {
        if (mesh.isOnBoundary(vertex)) {
            return boundary.nearest(point, Vec.ZERO, Double.POSITIVE_INFINITY);
        }
        double reach = mesh.length(mesh.leaving(vertex));
        if (creases.nearest(mesh.point(vertex), Vec.ZERO, NEAR * reach) != null) {
            return creases.nearest(point, Vec.ZERO, Double.POSITIVE_INFINITY);
        }
        Vec facing = faces.nearest(point, mesh.vertexNormal(vertex), reach);
        return facing != null ? facing : faces.nearest(point, Vec.ZERO, Double.POSITIVE_INFINITY);
    }
}
