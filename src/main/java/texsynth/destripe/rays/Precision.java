package texsynth.destripe.rays;

import java.util.ArrayList;
import java.util.List;
import texsynth.destripe.plane.Field;

/**
 * How much each place says about the layer: in every band of a Laplacian pyramid, the inverse of the specimen's local
 * energy. Calm places count for more, so that edges and bright objects do not smear along the scratches.
 */
final class Precision {
    /** Four bands reach periods of about 50 pixels. */
    private static final int BANDS = 4;

    private static final int FINE_BANDS = 2;
    /** Floors under the local energy, as shares of that nearby and in the whole tile: no place is certain. */
    private static final float NEARBY_FLOOR = 0.1f;

    private static final float OVERALL_FLOOR = 0.03f;
    /** In pixels: what is nearby, and the area within which the weights average one. */
    private static final double NEARBY = 16;

    private static final double AVERAGING = 40;
    /** Keeps a step from overshooting where the specimen is flat. */
    private static final float HEAVIEST = 3;

    /** For each band, weights whose product with the squared gain is one on average. */
    private final List<Field> weights = new ArrayList<>();

    private final List<Field> gains = new ArrayList<>();
    private final List<Field> bands;

    /**
     * @param specimen the best guess of the image without the layer
     * @param gain how much one unit of the layer changes each pixel; zero where nothing is known
     */
    Precision(Field specimen, Field gain) {
        bands = bandsOf(specimen, BANDS);
        for (int level = 0; level < bands.size(); level++) {
            gains.add(level == 0 ? gain : gains.get(level - 1).reduced());
            weights.add(weigh(bands.get(level), gains.get(level), level));
        }
    }

    private static Field weigh(Field band, Field gain, int level) {
        double pixel = 1 << level;
        Field energy = band.times(band).blurred(level == 0 ? 3 : 2);
        Field floor = energy.blurred(NEARBY / pixel).scaled(NEARBY_FLOOR, OVERALL_FLOOR * energy.mean());
        Field weight = energy.constant(1).over(energy.plus(floor, 1), Field.TINY);
        Field information = weight.times(gain).times(gain);
        float[] usual = information.blurred(AVERAGING / pixel).scaled(0.9f, 0.1f * information.mean()).values;
        for (int i = 0; i < usual.length; i++) {
            float own = information.values[i] / HEAVIEST;
            weight.values[i] /= (own > usual[i] ? own : usual[i]) + Field.TINY;
        }
        return weight;
    }

    private static List<Field> bandsOf(Field image, int count) {
        List<Field> bands = new ArrayList<>();
        for (Field fine = image; bands.size() < count; ) {
            Field coarse = fine.reduced();
            bands.add(fine.minus(coarse.expandedTo(fine)));
            fine = coarse;
        }
        return bands;
    }

    /** What the specimen still holds of the layer, in the layer's units, plus the specimen's own detail made even. */
    Field remainder() {
        List<Field> scaled = new ArrayList<>();
        for (int level = 0; level < bands.size(); level++) {
            scaled.add(bands.get(level).times(gains.get(level)));
        }
        return weightedSum(scaled);
    }

    /** The specimen's detail, weakened where it is busier than usual. */
    Field calmDetail() {
        List<Field> calm = new ArrayList<>();
        for (int level = 0; level < bands.size(); level++) {
            Field gain = gains.get(level);
            calm.add(bands.get(level)
                    .times(weights.get(level).times(gain).times(gain).within(1)));
        }
        return collapsed(calm);
    }

    Field weighFineDetail(Field image) {
        return weightedSum(bandsOf(image, FINE_BANDS));
    }

    private Field weightedSum(List<Field> detail) {
        List<Field> weighted = new ArrayList<>();
        for (int level = 0; level < detail.size(); level++) {
            weighted.add(detail.get(level).times(weights.get(level)));
        }
        return collapsed(weighted);
    }

    private static Field collapsed(List<Field> pyramid) {
        Field sum = pyramid.get(pyramid.size() - 1);
        for (int level = pyramid.size() - 2; level >= 0; level--) {
            sum = pyramid.get(level).plus(sum.expandedTo(pyramid.get(level)), 1);
        }
        return sum;
    }
}
