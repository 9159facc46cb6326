package texsynth.surface.remesh;

import static texsynth.surface.Topology.next;
import static texsynth.surface.Topology.previous;

/** Tells which edits would fold a mesh, leave slivers in it or blunt its tips. */
final class EditChecks {
    /** The cosine between neighboring normals below which an edge counts as folded. A tetrahedron has -1/3. */
    private static final double FOLD = -0.4;
    /** Faces of lower quality have no normal to speak of. */
    private static final double SLIVER = 0.05;

    /** A face of lower quality is worth flipping even across a ridge. */
    private static final double THIN = 0.3;

    /** The least cosine between the normals of the two faces that a flip makes. */
    private static final double NOTCH = 0.3;

    private final EditableMesh mesh;
    private Vec[] normals = new Vec[16];

    EditChecks(EditableMesh mesh) {
        this.mesh = mesh;
    }

    /** The sum of the faces' angles at a vertex. */
    double angleAround(int v) {
        double sum = 0;
        for (int i = 0, h = mesh.leaving(v); i < mesh.valence(v); i++, h = mesh.turn(h)) {
            if (mesh.isFace(h)) {
                Vec first = mesh.point(mesh.to(h)).minus(mesh.point(v)).unit();
                Vec second = mesh.point(mesh.opposite(h)).minus(mesh.point(v)).unit();
                sum += arcCosine(first.dot(second));
            }
        }
        return sum;
    }

    /** Good to 1e-4, fast, and the same on every machine (Abramowitz and Stegun's polynomial). */
    private static double arcCosine(double cosine) {
        double x = Math.min(1, Math.abs(cosine));
        double angle = Math.sqrt(1 - x) * (1.5707288 + x * (-0.2121144 + x * (0.074261 - 0.0187293 * x)));
        return cosine < 0 ? Math.PI - angle : angle;
    }

    /** The angle that a vertex lacks to be flat: large at tips, and at corners of the boundary. */
    double sharpness(int v) {
        return mesh.isOnBoundary(v) ? Math.abs(Math.PI - angleAround(v)) : 2 * Math.PI - angleAround(v);
    }

    /**
     * Whether a vertex may go to a point.
     *
     * @param absorber the neighbor at that point that it merges into, or -1
     * @param floor the quality below which the worst face must not get worse
     */
    boolean allowsMove(int v, Vec point, int absorber, double floor) {
        if (normals.length < mesh.valence(v)) {
            normals = new Vec[2 * mesh.valence(v)];
        }
        Vec old = mesh.point(v);
        double worst = floor;
        for (int i = 0, h = mesh.leaving(v); i < mesh.valence(v); i++, h = mesh.turn(h)) {
            if (mesh.isFace(h)) {
                double quality = mesh.quality(h);
                worst = Math.min(worst, quality);
                normals[i] = quality < SLIVER ? null : mesh.normal(h);
            }
        }
        mesh.move(v, point);
        boolean sound = true;
        for (int i = 0, h = mesh.leaving(v); sound && i < mesh.valence(v); i++, h = mesh.turn(h)) {
            if (stays(h, absorber)) {
                sound = mesh.quality(h) >= worst && (normals[i] == null || normals[i].dot(mesh.normal(h)) > 0);
            }
        }
        double fold = sound ? worstFold(v, absorber) : -1;
        mesh.move(v, old);
        return sound && (fold >= FOLD || fold >= worstFold(v, -1));
    }

    private boolean stays(int h, int absorber) {
        return mesh.isFace(h) && mesh.to(h) != absorber && mesh.opposite(h) != absorber;
    }

    private double worstFold(int v, int absorber) {
        double worst = 1;
        for (int i = 0, h = mesh.leaving(v); i < mesh.valence(v); i++, h = mesh.turn(h)) {
            if (stays(h, absorber)) {
                Vec normal = mesh.normal(h).unit();
                worst = Math.min(worst, Math.min(cosineAcross(h, normal, absorber), cosineAcross(next(h), normal, -1)));
                if (mesh.opposite(mesh.turn(h)) == absorber) {
                    worst = Math.min(worst, cosineAcross(next(mesh.turn(h)), normal, -1));
                }
            }
        }
        return worst;
    }

    /** Compares a normal with that of the face across an edge, skipping a face that a collapse removes. */
    private double cosineAcross(int h, Vec normal, int absorber) {
        int twin = mesh.twin(h);
        if (mesh.opposite(twin) == absorber) {
            twin = mesh.twin(previous(twin));
        }
        return mesh.isFace(twin) ? normal.dot(mesh.normal(twin).unit()) : 1;
    }

    /** The lower quality of the two faces that a flip would make. */
    double qualityIfFlipped(int h) {
        Vec left = mesh.point(mesh.opposite(h));
        Vec right = mesh.point(mesh.opposite(mesh.twin(h)));
        return Math.min(
                Vec.quality(mesh.point(mesh.from(h)), right, left), Vec.quality(mesh.point(mesh.to(h)), left, right));
    }

    boolean allowsFlip(int h) {
        int twin = mesh.twin(h);
        Vec left = mesh.point(mesh.opposite(h));
        Vec right = mesh.point(mesh.opposite(twin));
        Vec first = Vec.normal(mesh.point(mesh.from(h)), right, left).unit();
        Vec second = Vec.normal(mesh.point(mesh.to(h)), left, right).unit();
        double before = mesh.normal(h).unit().dot(mesh.normal(twin).unit());
        // Flipping a ridge cuts a notch into it, unless one face has next to no area.
        boolean thin = Math.min(mesh.quality(h), mesh.quality(twin)) < THIN;
        if (before > FOLD && first.dot(second) < (thin ? Math.min(before, 0) : NOTCH)) {
            return false;
        }
        double fold = Math.min(
                Math.min(cosineAcross(previous(h), first, -1), cosineAcross(next(twin), first, -1)),
                Math.min(cosineAcross(next(h), second, -1), cosineAcross(previous(twin), second, -1)));
        return Math.min(fold, first.dot(second)) >= Math.min(FOLD, before) && mesh.canFlip(h);
    }
}
