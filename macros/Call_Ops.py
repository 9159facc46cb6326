# Repairs an image's selection through the ImgLib2 operations, in Jython.
from ij import IJ
from ij.gui import OvalRoi
from texsynth.ops import Repairs, RepairSettings
from texsynth.script import Convert

imp = IJ.createImage("blot", "8-bit ramp", 200, 100, 1)
imp.getProcessor().noise(5)
imp.setRoi(OvalRoi(30, 30, 40, 40))
imp.getProcessor().setValue(255)
imp.getProcessor().fill(imp.getRoi())

settings = RepairSettings().seed(7)
region = Convert.region(imp, imp.getRoi())
made = Repairs.fill(Convert.channels(imp), region, settings)
result = Convert.repaired(imp, made, settings)
result.show()
