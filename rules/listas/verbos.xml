<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="subjuntivos-por-se">
    percebesse, notasse, observasse, tratasse, devesse, podesse, sabesse, acreditasse, esperasse
    entendesse, verificasse, constatasse, estimasse, precisasse, necessitasse, vendesse, alugasse
    falasse, tornasse
  </list>
</rules>
