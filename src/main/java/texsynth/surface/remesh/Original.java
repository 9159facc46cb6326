package texsynth.surface.remesh;

import java.util.stream.IntStream;
import texsynth.run.Job;
import texsynth.surface.Mesh;
import texsynth.surface.Topology;

/** The surface that new vertices must lie on. */
final class Original {
    private final FaceTree faces;
    private final FaceTree boundary;

    Original(Mesh mesh, Job job) {
        Topology topology = new Topology(mesh);
        int[] segments = IntStream.range(0, mesh.corners.length)
                .filter(h -> topology.twin(h) < 0)
                .flatMap(h -> IntStream.of(topology.from(h), topology.to(h), topology.to(h)))
                .toArray();
        faces = new FaceTree(mesh.coordinates, mesh.corners, job);
        boundary = new FaceTree(mesh.coordinates, segments, job);
    }

    /** Where a vertex that wants to be at a point belongs. */
    Vec project(EditableMesh mesh, int vertex, Vec point) {
        double reach = mesh.length(mesh.leaving(vertex));
        return mesh.isOnBoundary(vertex)
                ? boundary.nearest(point, Vec.ZERO, Double.POSITIVE_INFINITY)
                : faces.nearest(point, mesh.vertexNormal(vertex), reach);
    }
}
