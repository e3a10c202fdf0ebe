// What the self-check knows of languages that the scanner does not read: how to tell them, and how they negate.

/** Everyday words of instructions, enough to tell apart the languages that share the Latin alphabet. */
export const COMMON_WORDS: Record<string, string> = {
  Spanish: `el los las del una con por para que y es sea seas más menos máximo palabras frases nunca evita usa uses escribe responde
    demasiado cada sin como muy de la en no un a des respuesta respuestas largo larga largos largas hagas digas utilices incluyas
    inventes repitas menciones escribas sé solo breve usuario texto lenguaje oraciones datos nada siempre tono mantén ni te se al`,
  French: `le les des du une et est pas ne jamais avec pour dans au aux plus mots phrases évite évitez utilise utilisez écris réponds
    trop chaque sans sois soyez de la en un réponse réponses aucun aucune rien reste restez fais donne répondez écrivez toujours
    n'utilise n'utilisez n'invente n'écris d'emojis ton bref sur tu vous qui que`,
  German: `der die das den dem und nicht kein keine nie niemals mit für ist zu ein eine höchstens maximal wörter wörtern sätze sätzen
    vermeide verwende schreibe antworte sei bitte nur dich kurz in an keinen nichts ohne antwort antworten benutze gib halte bleib
    bleibe immer sie du auf als mehr lange langen`,
  Portuguese: `não os uma com em do da dos das é mais máximo palavras frases nunca evite escreva responda seja muito cada sem para que
    de no use as a resposta respostas longo longa longas nada sempre apenas texto mantenha você ao um`,
  Italian: `il gli della di che non mai con per è più massimo parole frasi evita usa usare scrivi rispondi essere troppo ogni senza al
    una un la in a risposta risposte lunghe lungo sii solo sempre niente nessun nessuna testo le del dare`,
  Dutch: `het een niet geen nooit met voor van te maximaal woorden zinnen vermijd gebruik schrijf wees de en in is antwoord antwoorden
    geef zonder alleen altijd kort houd je`,
  Indonesian: `jangan tidak dan yang dengan untuk dalam maksimal kata kalimat gunakan tulis hindari terlalu paling jawab jawaban tanpa hanya`,
  Swedish: `och inte att är för med högst ord meningar använd skriv svara undvik aldrig utan inga ingen lång långa`,
  Polish: `nie się jest bądź zbyt słów zdania zdań używaj użyj pisz odpowiadaj odpowiedzi unikaj nigdy bez maksymalnie najwyżej tylko w z`,
  Turkish: `bir ve için ile çok fazla kelime cümle kullan kullanma yaz yazma yanıt cevap asla uzun kısa sadece verme olma`,
  Vietnamese: `không đừng và của các những quá từ câu dùng viết trả lời tối đa chỉ hãy tránh dài`,
};

const words = (list: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\p{M}])(?:${list.trim().split(/\s+/).join('|')})(?![\\p{L}\\p{M}])`, 'u');

/** Under the names that `guessLanguage` gives. Each is made when it is first needed. */
const NEGATIONS: Record<string, () => RegExp> = {
  Spanish: () =>
    words('no nunca jamás sin ni nada nadie ning[uú]n[oa]? tampoco evit[ae][nrd]? evitando prohibid[oa]s? abstente'),
  French: () =>
    words(
      "ne n'\\p{L}+ pas(?!\\x20à\\x20pas)(?<!à\\x20pas) jamais sans ni rien aucune? évit(?:e[zr]?|ant) interdite?s?",
    ),
  German: () =>
    words(
      'nicht nichts nie niemals niemand kein(?:e[mnrs]?|esfalls|erlei)? ohne weder vermeiden? verzichten? verboten',
    ),
  Portuguese: () => words('não nunca jamais sem nem nada ninguém nenhuma? evit[ae][mr]? evitando proibid[oa]s?'),
  Italian: () => words('non mai senza né niente nulla nessun[oa]? evita(?:re|te|ndo)? vietat[oaie]'),
  Dutch: () => words('niet niets geen nooit niemand zonder vermijd(?:en)? verboden'),
  Indonesian: () => words('jangan tidak tak bukan tanpa hindari dilarang'),
  Swedish: () => words('inte ej aldrig ing(?:a|en|et) utan undvik förbjudet'),
  Polish: () => words('nie nigdy bez ani nic żadn\\p{L}+ unikaj(?:cie)? zakaz'),
  Turkish: () =>
    words(
      'asla değil hiç(?:bir)? kaçın\\p{L}* yasak olmadan \\p{L}{2,}m[ae](?:y[ıi]n(?:[ıi]z)?)?(?<!kelime)(?=[.!;]|$)',
    ),
  Vietnamese: () => words('không đừng chớ tránh cấm'),
  'the Cyrillic script': () =>
    words('не нет ни никогда ничего никаких без нельзя избега\\p{L}+ запрещ\\p{L}+ ніколи уникай\\p{L}*'),
  'the Arabic script': () => words('[وف]?(?:لا|لن|لم|ليس|بدون|دون|تجنب\\p{L}?|ممنوع) نباید هرگز نکن(?:ید)?'),
  'the Devanagari script': () => words('नहीं न ना मत बिना बचें'),
  Hebrew: () => words('ו?(?:לא|אין|בלי|ללא|אסור|הימנע) אל(?=\\x20ת)'),
  Greek: () => words('μην? δεν ποτέ χωρίς απόφυγε'),
  Japanese: () =>
    /(?<!少|危)ない|ません|(?<![必ま])ず(?:に|[、。]|$)|なく(?!とも)(?<!少なく)|なし|禁止|避け|不可|控え|るな(?:[。!]|$)/,
  Korean: () => /지\s?(?:마|말|않|못)|없[이도]|금지|피하|피해(?:야|\s?주)|(?<![가-힣])안\s(?:돼|되|됩)|아닌/,
  Thai: () => /ไม่|อย่า(?!ง)|ห้าม|หลีกเลี่ยง/,
};

const made = new Map<string, RegExp | undefined>();

/** Nothing for a language whose negations only a judge can find. */
export function negationIn(language: string): RegExp | undefined {
  if (!made.has(language)) made.set(language, NEGATIONS[language]?.());
  return made.get(language);
}
