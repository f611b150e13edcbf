<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="prefixos-sempre-com-hifen">ex, vice, pré, pós, pró, recém, além, aquém</list>
  <list name="prefixos-conforme-a-letra">
    aero, agro, ante, anti, arqui, audio, auto, bi, bio, cardio, ciber, circum, co, contra, eco
    eletro, entre, extra, foto, geo, hidro, hiper, homo, infra, inter, intra, macro, maxi, mega
    micro, mini, mono, moto, multi, neo, neuro, pan, pluri, poli, proto, pseudo, psico, radio, re
    retro, semi, sobre, socio, sub, super, supra, tele, termo, tri, ultra, video
  </list>
  <!-- Those that, before a content word, can hardly be a word of their own. -->
  <list name="prefixos-presos">
    anti, ex, hiper, infra, inter, intra, multi, neo, pluri, pré, pseudo, recém, semi, sub, super
    ultra, vice
  </list>
  <!-- Those that can, so that the dictionary must have the joined word. -->
  <list name="prefixos-livres">
    agro, auto, bio, ciber, macro, mega, micro, mini, pós, pre, psico, socio, sócio
  </list>
  <list name="latinismos">
    officio, ante, post, nunc, tunc, libris, cathedra, aequo, vivos, pares, alia, judice
  </list>
  <!-- "Sócio" is a prefix before these, and a partner before anything else. -->
  <list name="depois-de-socio">
    ambient, cultur, econ, educa, emocion, espaci, hist, interac, polític
  </list>
  <!-- Writers join these too, where the next letter asks for a hyphen. -->
  <list name="prefixos-colados">
    arqui, auto, contra, extra, macro, mega, micro, mini, pró, pós, recem, sobre, supra
  </list>
</rules>
