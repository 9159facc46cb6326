package texsynth.surface.remesh;

import static texsynth.surface.Topology.next;
import static texsynth.surface.Topology.previous;

import java.util.Arrays;
import texsynth.surface.Mesh;
import texsynth.surface.Topology;

/**
 * A mesh whose edges can be split, collapsed and flipped, with half-edges numbered as in {@link Topology}. Each
 * boundary is capped by a fan around a vertex without a position, so that every half-edge has a twin.
 */
final class EditableMesh {
    private Vec[] points;
    private int[] leaving;
    private int[] valences;
    private boolean[] onBoundary;
    private int[] corners;
    private int[] twins;
    private int vertices;
    private int halfEdges;
    private int faces;

    EditableMesh(Mesh mesh) {
        Topology topology = new Topology(mesh);
        vertices = mesh.vertexCount();
        halfEdges = mesh.corners.length;
        faces = mesh.faceCount();
        points = new Vec[vertices];
        Arrays.setAll(points, v -> Vec.at(mesh.coordinates, v));
        leaving = new int[vertices];
        valences = new int[vertices];
        onBoundary = new boolean[vertices];
        corners = mesh.corners.clone();
        twins = new int[halfEdges];
        Arrays.setAll(twins, topology::twin);
        for (int h = 0; h < halfEdges; h++) {
            if (!onBoundary[from(h)]) {
                leaving[from(h)] = h;
                onBoundary[from(h)] = twins[h] < 0;
            }
        }
        for (int h = 0; h < mesh.corners.length; h++) {
            if (twins[h] < 0) {
                cap(h);
            }
        }
        for (int h = 0; h < halfEdges; h++) {
            valences[from(h)]++;
        }
    }

    private void cap(int start) {
        int apex = addVertex(null);
        int first = halfEdges;
        for (int h = start; h >= 0 && twins[h] < 0; h = leaving[to(h)]) {
            link(h, addFace(to(h), from(h), apex));
        }
        for (int h = first; h < halfEdges; h += 3) {
            link(h + 1, h == first ? halfEdges - 1 : h - 1);
        }
    }

    private int addVertex(Vec point) {
        if (vertices == points.length) {
            int room = vertices + vertices / 2 + 1;
            points = Arrays.copyOf(points, room);
            leaving = Arrays.copyOf(leaving, room);
            valences = Arrays.copyOf(valences, room);
            onBoundary = Arrays.copyOf(onBoundary, room);
        }
        points[vertices] = point;
        return vertices++;
    }

    private int addFace(int a, int b, int c) {
        if (halfEdges + 3 > corners.length) {
            corners = Arrays.copyOf(corners, halfEdges + halfEdges / 2 + 3);
            twins = Arrays.copyOf(twins, corners.length);
        }
        corners[halfEdges++] = a;
        corners[halfEdges++] = b;
        corners[halfEdges++] = c;
        return halfEdges - 3;
    }

    private void link(int h, int twin) {
        twins[h] = twin;
        twins[twin] = h;
    }

    int faceCount() {
        return faces;
    }

    int vertexSlots() {
        return vertices;
    }

    int halfEdgeSlots() {
        return halfEdges;
    }

    int from(int h) {
        return corners[h];
    }

    int to(int h) {
        return corners[next(h)];
    }

    int opposite(int h) {
        return corners[previous(h)];
    }

    int twin(int h) {
        return twins[h];
    }

    /** The next half-edge counterclockwise that leaves the same vertex. */
    int turn(int h) {
        return twins[previous(h)];
    }

    /** A half-edge from this vertex to one that has a position. */
    int leaving(int v) {
        int h = leaving[v];
        return points[to(h)] == null ? turn(h) : h;
    }

    /** Counts the edge to a cap too. */
    int valence(int v) {
        return valences[v];
    }

    Vec point(int v) {
        return points[v];
    }

    void move(int v, Vec point) {
        points[v] = point;
    }

    boolean isVertex(int v) {
        return valences[v] > 0 && points[v] != null;
    }

    boolean isOnBoundary(int v) {
        return onBoundary[v];
    }

    /** Whether the half-edge's face is neither removed nor part of a cap. */
    boolean isFace(int h) {
        return corners[h] >= 0 && points[from(h)] != null && points[to(h)] != null && points[opposite(h)] != null;
    }

    /** True for one half of each edge, which belongs to a face. */
    boolean isEdge(int h) {
        return isFace(h) && (h < twins[h] || isBoundary(h));
    }

    boolean isBoundary(int h) {
        return points[opposite(h)] == null || points[opposite(twins[h])] == null;
    }

    double length(int h) {
        return Math.sqrt(points[from(h)].squaredDistance(points[to(h)]));
    }

    Vec normal(int h) {
        return Vec.normal(points[from(h)], points[to(h)], points[opposite(h)]);
    }

    double quality(int h) {
        return Vec.quality(points[from(h)], points[to(h)], points[opposite(h)]);
    }

    Vec vertexNormal(int v) {
        Vec sum = Vec.ZERO;
        for (int i = 0, h = leaving[v]; i < valences[v]; i++, h = turn(h)) {
            if (isFace(h)) {
                sum = sum.plus(normal(h));
            }
        }
        return sum.unit();
    }

    double area() {
        double sum = 0;
        for (int h = 0; h < halfEdges; h += 3) {
            sum += isFace(h) ? normal(h).length() / 2 : 0;
        }
        return sum;
    }

    double worstQuality() {
        double worst = 1;
        for (int h = 0; h < halfEdges; h += 3) {
            worst = isFace(h) ? Math.min(worst, quality(h)) : worst;
        }
        return worst;
    }

    boolean areJoined(int a, int b) {
        if (points[a] == null || points[b] != null && valences[b] < valences[a]) {
            return areJoined(b, a);
        }
        for (int i = 0, h = leaving[a]; i < valences[a]; i++, h = turn(h)) {
            if (to(h) == b) {
                return true;
            }
        }
        return false;
    }

    /** Adds a vertex in the middle of an edge, and returns it. */
    int split(int h) {
        int twin = twins[h];
        int middle = addVertex(points[from(h)].plus(points[to(h)]).times(0.5));
        onBoundary[middle] = isBoundary(h);
        faces += onBoundary[middle] ? 1 : 2;
        valences[middle] = 4;
        int rest = splitFace(h, middle);
        link(h, splitFace(twin, middle));
        link(twin, rest);
        leaving[middle] = rest;
        return middle;
    }

    private int splitFace(int h, int middle) {
        int added = addFace(middle, to(h), opposite(h));
        leaving[to(h)] = added + 1;
        valences[opposite(h)]++;
        link(added + 1, twins[next(h)]);
        link(added + 2, next(h));
        corners[next(h)] = middle;
        return added;
    }

    /** Whether merging the half-edge's start into its end keeps genus, boundaries and components. */
    boolean canCollapse(int h) {
        int a = from(h);
        int left = opposite(h);
        int right = opposite(twins[h]);
        if (onBoundary[a] && !isBoundary(h) || valences[left] <= 3 || valences[right] <= 3) {
            return false;
        }
        for (int spoke = turn(h); spoke != h; spoke = turn(spoke)) {
            if (to(spoke) != left && to(spoke) != right && areJoined(to(spoke), to(h))) {
                return false;
            }
        }
        return true;
    }

    void collapse(int h) {
        int a = from(h);
        int b = to(h);
        int twin = twins[h];
        faces -= isBoundary(h) ? 1 : 2;
        for (int spoke = turn(h); spoke != h; spoke = turn(spoke)) {
            corners[spoke] = b;
        }
        valences[b] += valences[a] - 4;
        valences[a] = 0;
        leaving[b] = turn(h);
        removeFace(h);
        removeFace(twin);
    }

    private void removeFace(int h) {
        valences[opposite(h)]--;
        leaving[opposite(h)] = twins[next(h)];
        link(twins[next(h)], twins[previous(h)]);
        Arrays.fill(corners, h - h % 3, h - h % 3 + 3, -1);
    }

    boolean canFlip(int h) {
        return !isBoundary(h) && !areJoined(opposite(h), opposite(twins[h]));
    }

    void flip(int h) {
        int twin = twins[h];
        int a = from(h);
        int b = to(h);
        int left = opposite(h);
        int right = opposite(twin);
        int outerLeft = twins[next(h)];
        int outerRight = twins[next(twin)];
        corners[next(h)] = right;
        corners[next(twin)] = left;
        link(h, outerRight);
        link(twin, outerLeft);
        link(next(h), next(twin));
        leaving[a] = h;
        leaving[b] = twin;
        valences[a]--;
        valences[b]--;
        valences[left]++;
        valences[right]++;
    }

    Mesh toMesh() {
        int[] numbers = new int[vertices];
        double[] coordinates = new double[3 * vertices];
        int count = 0;
        for (int v = 0; v < vertices; v++) {
            if (isVertex(v)) {
                coordinates[3 * count] = points[v].x;
                coordinates[3 * count + 1] = points[v].y;
                coordinates[3 * count + 2] = points[v].z;
                numbers[v] = count++;
            }
        }
        int[] kept = new int[3 * faces];
        for (int h = 0, n = 0; h < halfEdges; h++) {
            if (isFace(h)) {
                kept[n++] = numbers[corners[h]];
            }
        }
        return new Mesh(Arrays.copyOf(coordinates, 3 * count), kept);
    }
}
