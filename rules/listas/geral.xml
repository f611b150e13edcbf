<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists that the detectors and the portable scorer read by name. -->
<rules version="1">
  <list name="pronomes-atonos">se, me, te, nos, lhe, lhes</list>
  <list name="pronomes-objeto">o, a, os, as, lo, la, los, las</list>
  <!-- Frequent in English, Spanish, French, Italian, German or Latin, and rare or absent in
       Portuguese. -->
  <list name="palavras-estrangeiras">
    the, of, and, to, in, is, it, that, was, with, he, she, they, we, you, his, her, their, this
    these, those, are, be, been, have, has, had, not, but, from, by, at, on, an, or, what, which
    who, will, would, can, my, your, our, there, i, if, when, how, all, about, out, up, were, its
    them, than, then, just, like, don't, i'm, it's, el, la, los, las, y, en, un, una, del, al, es
    con, pero, muy, su, sus, lo, le, les, yo, hay, más, qué, cuando, donde, también, usted
    nosotros, ellos, ella, sin, fue, están, tiene, hoy, ya, mi, ese, esa, eso, esto, ni, et, est
    une, des, du, je, il, elle, nous, vous, ils, ne, pas, qui, dans, pour, avec, sur, au, aux, ce
    cette, sont, très, être, à-dire, c'est, di, che, non, per, gli, della, delle, nel, sono, questo
    anche, più, è, io, ho, alla, molto, der, die, und, ist, nicht, ich, ein, eine, zu, den, mit
    auf, für, von, sie, wir, auch, dem, im, ad, ex, cum, sunt, quod, sed, ut, capita
  </list>
  <!-- The other way round: these settle that a stretch is Portuguese. -->
  <list name="palavras-portuguesas">
    não, é, um, uma, com, em, da, das, ao, aos, à, às, na, nas, pelo, pela, pelos, são, foi, ele
    eles, ela, elas, você, eu, isso, muito, também, já, seu, sua, meu, minha, tem, têm, há, então
    quando, os, ou, mas, essa, esse, depois
  </list>
</rules>
