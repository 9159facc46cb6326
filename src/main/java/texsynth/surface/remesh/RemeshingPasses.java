package texsynth.surface.remesh;

import static texsynth.surface.Topology.next;
import static texsynth.surface.Topology.previous;

import java.util.Arrays;
import texsynth.run.Job;
import texsynth.surface.Mesh;

/** The sweeps of Botsch and Kobbelt's isotropic remeshing, and one that meets a face count. */
final class RemeshingPasses {
    /** Sharper vertices stay in place, or smoothing would wear horns and corners away. A cube's have pi / 2. */
    private static final double TIP = 1.4;

    /** The quality that each kind of edit must leave to its faces: the more, the less the edit is needed. */
    private static final double COLLAPSE_FLOOR = 0.2;

    private static final double PROJECTION_FLOOR = 0.1;
    private static final double GAINFUL_FLIP_FLOOR = 0.35;
    private static final double NEUTRAL_FLIP_FLOOR = 0.6;

    /** The share of the way that a vertex is relaxed, and the share of that which is tried if it fails. */
    private static final double DAMPING = 0.8;

    private static final double SECOND_TRY = 0.3;

    final EditableMesh mesh;
    private final ReferenceSurface reference;
    private final EditChecks checks;
    private final Job job;

    RemeshingPasses(Mesh start, ReferenceSurface reference, Job job) {
        mesh = new EditableMesh(start);
        checks = new EditChecks(mesh);
        this.reference = reference;
        this.job = job;
    }

    private void poll(int index) {
        if (index % 1024 == 0) {
            job.checkCancelled();
        }
    }

    /** Halves long edges without changing the shape, and tells whether there were any. */
    boolean splitLongerThan(double limit) {
        int before = mesh.faceCount();
        for (int h = 0, end = mesh.halfEdgeSlots(); h < end; h++) {
            poll(h);
            if (mesh.isEdge(h) && mesh.length(h) > limit && isLongest(h) && isLongest(mesh.twin(h))) {
                mesh.split(h);
            }
        }
        return mesh.faceCount() > before;
    }

    private boolean isLongest(int h) {
        return !mesh.isFace(h) || mesh.length(h) >= Math.max(mesh.length(next(h)), mesh.length(previous(h)));
    }

    /** Collapses short edges where that makes none longer than {@code longest}. */
    void collapseShorterThan(double limit, double longest) {
        for (int h = 0; h < mesh.halfEdgeSlots(); h++) {
            poll(h);
            if (mesh.isEdge(h) && mesh.length(h) < limit && !collapseEitherWay(h, longest)) {
                untangle(h, limit);
            }
        }
    }

    /** Collapses short edges into their flatter end, which wears roughness down. */
    void erodeShorterThan(double limit) {
        for (int h = 0; h < mesh.halfEdgeSlots(); h++) {
            poll(h);
            if (mesh.isEdge(h) && mesh.length(h) < limit) {
                boolean sharper = Math.abs(checks.sharpness(mesh.from(h))) > Math.abs(checks.sharpness(mesh.to(h)));
                int first = sharper ? h : mesh.twin(h);
                int second = mesh.twin(first);
                if (!(fits(first, 2 * limit) && collapse(first) || fits(second, 2 * limit) && collapse(second))) {
                    untangle(h, limit);
                }
            }
        }
    }

    /** Removes roughness far below the size of the faces around it, which the checks would keep for ever. */
    private void untangle(int h, double limit) {
        if (mesh.length(h) > limit / 3 || reference.isOnCrease(mesh.point(mesh.from(h))) || fits(h, limit)) {
            return;
        }
        if (mesh.canCollapse(h)) {
            mesh.collapse(h);
        } else if (mesh.canCollapse(mesh.twin(h))) {
            mesh.collapse(mesh.twin(h));
        }
    }

    private boolean collapseEitherWay(int h, double longest) {
        int twin = mesh.twin(h);
        boolean forward = fits(h, longest);
        boolean backward = fits(twin, longest);
        if (!forward && !backward) {
            return false;
        }
        double start = checks.sharpness(mesh.from(h));
        double end = checks.sharpness(mesh.to(h));
        // The sharper end survives. A tip yields only to an end that cannot be removed at all.
        if (start > end) {
            return backward && collapse(twin) || forward && (start < TIP || !mesh.canCollapse(twin)) && collapse(h);
        }
        return forward && collapse(h) || backward && (end < TIP || !mesh.canCollapse(h)) && collapse(twin);
    }

    private boolean fits(int h, double longest) {
        Vec end = mesh.point(mesh.to(h));
        for (int spoke = mesh.turn(h); spoke != h; spoke = mesh.turn(spoke)) {
            Vec neighbor = mesh.point(mesh.to(spoke));
            if (neighbor != null && neighbor.squaredDistance(end) > longest * longest) {
                return false;
            }
        }
        return true;
    }

    private boolean collapse(int h) {
        if (reference.isOnCrease(mesh.point(mesh.from(h))) && !reference.isOnCrease(mesh.point(mesh.to(h)))) {
            return false;
        }
        if (!mesh.canCollapse(h)
                || !checks.allowsMove(mesh.from(h), mesh.point(mesh.to(h)), mesh.to(h), COLLAPSE_FLOOR)) {
            return false;
        }
        mesh.collapse(h);
        return true;
    }

    /** Splits the longest edges or collapses the shortest, no two side by side, and tells whether it got closer. */
    boolean stepTowards(int faces) {
        int before = mesh.faceCount();
        boolean grow = before < faces;
        long[] edges = new long[mesh.halfEdgeSlots()];
        int count = 0;
        for (int h = 0; h < edges.length; h++) {
            if (mesh.isEdge(h)) {
                long bits = Float.floatToIntBits((float) mesh.length(h));
                edges[count++] = (grow ? -bits : bits) << 32 | h;
            }
        }
        Arrays.sort(edges, 0, count);
        boolean[] touched = new boolean[mesh.vertexSlots() + count];
        // Edges at the wrong end of the order are a last resort.
        for (int i = 0; i < count && (i < count / 4 || mesh.faceCount() == before); i++) {
            poll(i);
            int h = (int) edges[i];
            if (!mesh.isFace(h) || Math.abs(mesh.faceCount() - faces) < (mesh.isBoundary(h) ? 1 : 2)) {
                continue;
            }
            int a = mesh.from(h);
            int b = mesh.to(h);
            if (touched[a] || touched[b]) {
                continue;
            }
            if (grow) {
                touched[mesh.split(h)] = true;
            } else if (!collapseEitherWay(h, Double.POSITIVE_INFINITY)) {
                continue;
            }
            touched[a] = true;
            touched[b] = true;
        }
        return mesh.faceCount() != before;
    }

    /** Flips edges where that improves the worse of their faces, if it is below a quality. */
    void flipForShape(double below) {
        for (int h = 0; h < mesh.halfEdgeSlots(); h++) {
            poll(h);
            if (mesh.isEdge(h) && !mesh.isBoundary(h)) {
                double quality = Math.min(mesh.quality(h), mesh.quality(mesh.twin(h)));
                if (quality < below && checks.qualityIfFlipped(h) > quality && allowsFlip(h)) {
                    mesh.flip(h);
                }
            }
        }
    }

    /**
     * Flips edges where that brings valences closer to six.
     *
     * @param wander whether to make neutral flips too, which move irregular vertices about until some cancel out
     */
    void flipForValence(boolean wander) {
        for (int h = 0; h < mesh.halfEdgeSlots(); h++) {
            poll(h);
            if (!mesh.isEdge(h) || mesh.isBoundary(h)) {
                continue;
            }
            int twin = mesh.twin(h);
            int gain = excess(mesh.from(h)) + excess(mesh.to(h)) - 2;
            gain -= excess(mesh.opposite(h)) + excess(mesh.opposite(twin));
            if ((gain > 0 || gain == 0 && wander)
                    && checks.qualityIfFlipped(h) > (gain > 0 ? GAINFUL_FLIP_FLOOR : NEUTRAL_FLIP_FLOOR)
                    && allowsFlip(h)) {
                mesh.flip(h);
            }
        }
    }

    private boolean allowsFlip(int h) {
        return checks.allowsFlip(h) && !reference.followsCrease(mesh, h);
    }

    private int excess(int v) {
        int ideal = mesh.isOnBoundary(v) ? 2 + (int) Math.round(checks.angleAround(v) * 3 / Math.PI) : 6;
        return mesh.valence(v) - ideal;
    }

    /** Puts the vertices from this number on onto the original surface. */
    void project(int first) {
        for (int v = first; v < mesh.vertexSlots(); v++) {
            poll(v);
            if (mesh.isVertex(v)) {
                moveIfSound(v, mesh.point(v), PROJECTION_FLOOR);
            }
        }
    }

    private boolean moveIfSound(int v, Vec wish, double floor) {
        Vec point = reference.project(mesh, v, wish);
        boolean sound = checks.allowsMove(v, point, -1, floor);
        if (sound) {
            mesh.move(v, point);
        }
        return sound;
    }

    /** Slides each vertex along the surface towards the middle of its faces. */
    void relax(double floor) {
        for (int v = 0; v < mesh.vertexSlots(); v++) {
            poll(v);
            if (mesh.isVertex(v)) {
                Vec step = checks.sharpness(v) > TIP ? Vec.ZERO : mesh.isOnBoundary(v) ? alongBoundary(v) : inPlane(v);
                if (!moveIfSound(v, mesh.point(v).plus(step), floor)) {
                    moveIfSound(v, mesh.point(v).plus(step.times(SECOND_TRY)), floor);
                }
            }
        }
    }

    private Vec inPlane(int v) {
        Vec pull = Vec.ZERO;
        double total = 0;
        for (int i = 0, h = mesh.leaving(v); i < mesh.valence(v); i++, h = mesh.turn(h)) {
            Vec normal = mesh.normal(h);
            // Weighting by squared area evens out the areas.
            double weight = normal.dot(normal);
            Vec middle =
                    mesh.point(mesh.to(h)).plus(mesh.point(mesh.opposite(h))).times(0.5);
            pull = pull.plus(middle.minus(mesh.point(v)).times(weight));
            total += weight;
        }
        Vec normal = mesh.vertexNormal(v);
        return total == 0
                ? Vec.ZERO
                : pull.minus(normal.times(pull.dot(normal))).times(DAMPING / total);
    }

    private Vec alongBoundary(int v) {
        int h = mesh.leaving(v);
        while (mesh.point(mesh.to(h)) != null) {
            h = mesh.turn(h);
        }
        Vec after = mesh.point(mesh.opposite(h));
        Vec before = mesh.point(mesh.opposite(mesh.twin(h)));
        Vec tangent = after.minus(before).unit();
        return tangent.times(after.plus(before).times(0.5).minus(mesh.point(v)).dot(tangent));
    }
}
