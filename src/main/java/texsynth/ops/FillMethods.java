package texsynth.ops;

import texsynth.grid.image.PixelSet;
import texsynth.repair.ConstrainedMethod;
import texsynth.repair.Donor;
import texsynth.repair.FillMethod;
import texsynth.repair.RepairMethod;
import texsynth.repair.stack.FillPlan;

/** Looks up the fill that a set of settings asks for. */
final class FillMethods {
    private FillMethods() {}

    static FillPlan planOf(FillSettings<?> settings) {
        return new FillPlan(of(settings), neighborUse(settings.stack()), settings.seed());
    }

    static FillMethod of(FillSettings<?> settings) {
        if (settings instanceof RepairSettings) {
            return repair((RepairSettings) settings);
        }
        ConstrainedSettings constrained = (ConstrainedSettings) settings;
        return new ConstrainedMethod(
                constrained.levels(), constrained.neighborhood(), SynthesisMethods.matching(constrained.search()));
    }

    static RepairMethod repair(RepairSettings settings) {
        return new RepairMethod(settings.fill() == RepairSettings.Fill.TEXTURE, donor(settings));
    }

    private static Donor donor(RepairSettings settings) {
        Channels<?> image = settings.donorImage();
        PixelSet region = Region.pixelsOrNull(settings.donorRegion());
        if (image == null) {
            return region == null ? Donor.NONE : Donor.ofRegion(region);
        }
        boolean keepAnnotations = settings.keepAnnotations();
        return Donor.ofImage(image.view(), region, job -> Annotations.pixelsToKeep(image, keepAnnotations, job));
    }

    private static FillPlan.NeighborUse neighborUse(StackMode mode) {
        switch (mode) {
            case SLICES:
                return FillPlan.NeighborUse.NEVER;
            case VOLUME:
                return FillPlan.NeighborUse.ALWAYS;
            default:
                return FillPlan.NeighborUse.IF_ALIKE;
        }
    }
}
