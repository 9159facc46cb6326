package texsynth.grid;

/** Dilation, erosion and depth of masks, with boxes as structuring elements. Time does not grow with the radius. */
public final class Morphology {
    private static final int FAR = Integer.MAX_VALUE / 2;

    private Morphology() {}

    /** The pixels whose box of these radii holds a marked pixel. */
    public static Mask dilate(Mask mask, int[] radii) {
        return spread(mask, radii, FAR);
    }

    /** The pixels whose box of these radii lies inside the grid and is all marked. */
    public static Mask erode(Mask mask, int[] radii) {
        return spread(mask.inverted(), radii, 0).inverted();
    }

    /** The pixels at which a box of this shape, starting there, lies inside the grid and is all marked. */
    public static Mask corners(Mask mask, Shape box) {
        Mask corners = mask.copy();
        int[] run = new int[corners.marked.length];
        for (int axis = 0; axis < box.axes(); axis++) {
            int stride = mask.shape.stride(axis);
            int slab = stride * mask.shape.size(axis);
            for (int end = slab; end <= run.length; end += slab) {
                for (int i = end - 1; i >= end - slab; i--) {
                    run[i] = corners.marked[i] ? 1 + (i + stride < end ? run[i + stride] : 0) : 0;
                    corners.marked[i] = run[i] >= box.size(axis);
                }
            }
        }
        return corners;
    }

    /**
     * For each pixel, the number of steps along the axes to the nearest unmarked one: 0 outside the mask and 1 on its
     * rim. The grid's border is no rim.
     */
    public static int[] depth(Mask mask) {
        int[] depth = new int[mask.marked.length];
        for (int pixel = 0; pixel < depth.length; pixel++) {
            depth[pixel] = mask.marked[pixel] ? FAR : 0;
        }
        for (int axis = 0; axis < mask.shape.axes(); axis++) {
            sweep(depth, mask.shape, axis, FAR);
        }
        return depth;
    }

    /** The greatest {@link #depth}: about half the width of the mask's thickest part. */
    public static int maxDepth(Mask mask) {
        int max = 0;
        for (int depth : depth(mask)) {
            max = Math.max(max, depth);
        }
        return max;
    }

    private static Mask spread(Mask mask, int[] radii, int beyondBorder) {
        boolean[] marked = mask.marked.clone();
        int[] distance = new int[marked.length];
        for (int axis = 0; axis < radii.length; axis++) {
            int radius = radii[axis];
            if (radius > 0) {
                for (int pixel = 0; pixel < marked.length; pixel++) {
                    distance[pixel] = marked[pixel] ? 0 : FAR;
                }
                sweep(distance, mask.shape, axis, beyondBorder);
                for (int pixel = 0; pixel < marked.length; pixel++) {
                    marked[pixel] = distance[pixel] <= radius;
                }
            }
        }
        return new Mask(mask.shape, marked);
    }

    /** Lowers each distance to one more than its neighbors' along an axis. */
    private static void sweep(int[] distance, Shape shape, int axis, int beyondBorder) {
        int stride = shape.stride(axis);
        int slab = stride * shape.size(axis);
        for (int start = 0; start < distance.length; start += slab) {
            int end = start + slab;
            for (int i = start; i < end; i++) {
                distance[i] = Math.min(distance[i], 1 + (i - stride < start ? beyondBorder : distance[i - stride]));
            }
            for (int i = end - 1; i >= start; i--) {
                distance[i] = Math.min(distance[i], 1 + (i >= end - stride ? beyondBorder : distance[i + stride]));
            }
        }
    }
}
