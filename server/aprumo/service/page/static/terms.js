// Universal Dependencies' tags in the terms of Brazilian school grammar.

const CLASSES = {
  ADJ: "adjetivo", ADP: "preposição", ADV: "advérbio", AUX: "verbo auxiliar", CCONJ: "conjunção",
  DET: "determinante", INTJ: "interjeição", NOUN: "substantivo", NUM: "numeral",
  PART: "partícula", PRON: "pronome", PROPN: "nome próprio", PUNCT: "pontuação",
  SCONJ: "conjunção", SYM: "símbolo", VERB: "verbo", X: "outra",
};
const RELATIONS = {
  acl: "oração adjetiva", advcl: "oração adverbial", advmod: "adj. adverbial",
  amod: "adj. adnominal", appos: "aposto", aux: "auxiliar", case: "preposição", cc: "conjunção",
  ccomp: "oração objetiva", compound: "composto", conj: "coordenação", cop: "ligação",
  csubj: "oração subjetiva", dep: "dependente", det: "determinante", discourse: "marcador",
  dislocated: "tópico", expl: "partícula", fixed: "locução", flat: "nome composto",
  goeswith: "mesma palavra", iobj: "objeto indireto", list: "lista", mark: "conectivo",
  nmod: "modificador", nsubj: "sujeito", nummod: "numeral", obj: "objeto direto",
  obl: "compl. ou adjunto", "obl:agent": "agente da passiva", orphan: "elipse",
  parataxis: "justaposição", punct: "pontuação", reparandum: "correção", root: "núcleo da frase",
  vocative: "vocativo", xcomp: "complemento",
};
// A tense has its name only together with its mood: "Past" is "foi", and also "fosse".
const TENSES = {
  "Ind Pres": "presente do indicativo", "Ind Past": "pretérito perfeito do indicativo",
  "Ind Imp": "pretérito imperfeito do indicativo", "Ind Pqp": "pretérito mais-que-perfeito do indicativo",
  "Ind Fut": "futuro do presente do indicativo", "Sub Pres": "presente do subjuntivo",
  "Sub Past": "pretérito imperfeito do subjuntivo", "Sub Imp": "pretérito imperfeito do subjuntivo",
  "Sub Fut": "futuro do subjuntivo",
};
const MOODS = { Ind: "indicativo", Sub: "subjuntivo", Imp: "imperativo", Cnd: "futuro do pretérito do indicativo" };
const FORMS = { Inf: "infinitivo", Ger: "gerúndio", Part: "particípio" };
const GENDERS = { Fem: "feminino", Masc: "masculino" };
const NUMBERS = { Sing: "singular", Plur: "plural" };

const featuresOf = (token) => Object.fromEntries(token.features.split("|").map((pair) => pair.split("=")));

export function className(token) {
  if (token.relation === "cop") return "verbo de ligação";
  if (token.class === "DET" && featuresOf(token).PronType === "Art") return "artigo";
  return CLASSES[token.class] ?? token.class;
}

export const relationName = ({ relation }) => RELATIONS[relation] ?? RELATIONS[relation.split(":")[0]] ?? relation;

export function inflection(token) {
  const features = featuresOf(token);
  const [person, number] = [features.Person && `${features.Person}ª pessoa`, NUMBERS[features.Number]];
  const parts = [
    TENSES[`${features.Mood} ${features.Tense}`] ?? MOODS[features.Mood] ?? FORMS[features.VerbForm],
    GENDERS[features.Gender],
    [person, number].filter(Boolean).join(" do "),
    features.Voice === "Pass" && "voz passiva",
  ];
  return parts.filter(Boolean).join(", ");
}

export function phraseName({ kind, role }) {
  if (kind === "VP") return "grupo verbal";
  return role === "SUBJ" ? "sujeito" : "grupo nominal";
}
