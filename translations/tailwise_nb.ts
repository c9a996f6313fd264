<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb_NO">
<context>
    <name>Core</name>
    <message>
        <source>Almost none of the analysed people (%1) have values in %2. Check the IDs.</source>
        <translation>Nesten ingen av de analyserte (%1) har verdier i %2. Kontroller ID-ene.</translation>
    </message>
    <message>
        <source>Not analysed for lack of values in %1: %2 (%3).</source>
        <translation>Ikke analysert fordi verdier mangler i %1: %2 (%3).</translation>
    </message>
    <message>
        <source>Groups with fewer than 10 genotyped people give poor allele frequencies: %1. Use fewer groups (--groups).</source>
        <translation>Grupper med færre enn 10 genotypede gir usikre allelfrekvenser: %1. Bruk færre grupper (--groups).</translation>
    </message>
    <message>
        <source>The sieve test is for single variants. Choose a score test.</source>
        <translation>Siltesten er for enkeltvarianter. Velg en scoretest.</translation>
    </message>
    <message>
        <source>Test: %1.</source>
        <translation>Test: %1.</translation>
    </message>
    <message>
        <source>The %1 test has no covariates. Use --test binary.</source>
        <translation>Testen %1 har ingen kovariater. Bruk --test binary.</translation>
    </message>
    <message>
        <source>%1 holds no variants. Choose another file.</source>
        <translation>%1 inneholder ingen varianter. Velg en annen fil.</translation>
    </message>
    <message>
        <source>No variant lies in the region %1. Check the chromosome&apos;s name and the positions.</source>
        <translation>Ingen variant ligger i området %1. Kontroller kromosomnavnet og posisjonene.</translation>
    </message>
    <message>
        <source>Variants tested: %1.</source>
        <translation>Varianter testet: %1.</translation>
    </message>
    <message>
        <source>Variants skipped by the filters: %1.</source>
        <translation>Varianter utelatt av filtrene: %1.</translation>
    </message>
    <message>
        <source>Variants without a result (%1): %2.</source>
        <translation>Varianter uten resultat (%1): %2.</translation>
    </message>
    <message>
        <source>This test counts genotypes and cannot use dosages. Leave out --dosage.</source>
        <translation>Denne testen teller genotyper og kan ikke bruke doser. Utelat --dosage.</translation>
    </message>
    <message>
        <source>Genomic control λ is %1.</source>
        <translation>Genomisk kontroll-λ er %1.</translation>
    </message>
    <message>
        <source>The trait does not vary among the analysed people once the covariates are allowed for. Analyse more people or use fewer covariates.</source>
        <translation>Egenskapen varierer ikke blant de analyserte når det er justert for kovariatene. Analyser flere personer eller bruk færre kovariater.</translation>
    </message>
    <message>
        <source>The truncated-normal fit does not converge, as can happen with a single heavy tail or few people. Use --test all-case, or --method sieve for estimates.</source>
        <translation>Den trunkerte normalmodellen konvergerer ikke, noe som kan skje med én tung hale eller få personer. Bruk --test all-case, eller --method sieve for estimater.</translation>
    </message>
    <message>
        <source>The covariates separate the two groups perfectly, so the binary test has nothing to go on. For extremes, use --test all-case or --test complete-case; otherwise drop the separating covariate.</source>
        <translation>Kovariatene skiller de to gruppene fullstendig, så den binære testen har ingenting å bygge på. For ekstremer, bruk --test all-case eller --test complete-case; ellers fjern kovariaten som skiller dem.</translation>
    </message>
    <message>
        <source>Sets tested: %1.</source>
        <translation>Sett testet: %1.</translation>
    </message>
    <message>
        <source>Variants that do not vary or fail the filters: %1.</source>
        <translation>Varianter som ikke varierer eller ikke består filtrene: %1.</translation>
    </message>
    <message>
        <source>Sets without a result, for the reason in their NOTE: %1 (%2).</source>
        <translation>Sett uten resultat, av grunnen i merknaden: %1 (%2).</translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;. Check its name.</source>
        <translation>Det finnes ikke noe sett «%1». Kontroller navnet.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Vekter</translation>
    </message>
    <message>
        <source>Beta(1, 25) weights give rarer variants more say.</source>
        <translation>Beta(1, 25)-vekter lar sjeldnere varianter telle mer.</translation>
    </message>
    <message>
        <source>Beta(1, 25)</source>
        <translation>Beta(1, 25)</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Like</translation>
    </message>
    <message>
        <source>Complete-case</source>
        <translation>Komplette data</translation>
    </message>
    <message>
        <source>All-case</source>
        <translation>Helkohort</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineær</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binær</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Vektet</translation>
    </message>
    <message>
        <source>Stabilised weights</source>
        <translation>Stabiliserte vekter</translation>
    </message>
    <message>
        <source>Allelic</source>
        <translation>Allelisk</translation>
    </message>
    <message>
        <source>Genotypic</source>
        <translation>Genotypisk</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Sieve (Wald)</source>
        <translation>Sil (Wald)</translation>
    </message>
    <message>
        <source>Allele frequency groups</source>
        <translation>Grupper for allelfrekvens</translation>
    </message>
    <message>
        <source>The categorical covariates whose combinations may differ in allele frequency, or none. Default: all.</source>
        <translation>De kategoriske kovariatene der kombinasjonene kan ha ulik allelfrekvens, eller none. Standard: alle.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>The default is valid for the design. Another choice gets a warning if it is not.</source>
        <translation>Standardvalget er gyldig for designet. Et annet valg gir en advarsel hvis det ikke er det.</translation>
    </message>
    <message>
        <source>Covariates of the genotyped</source>
        <translation>Kovariater for de genotypede</translation>
    </message>
    <message>
        <source>Such as principal components. They enter the test, never the selection.</source>
        <translation>For eksempel prinsipalkomponenter. De inngår i testen, aldri i utvelgelsen.</translation>
    </message>
    <message>
        <source>Interaction with</source>
        <translation>Samspill med</translation>
    </message>
    <message>
        <source>Batch column</source>
        <translation>Batchkolonne</translation>
    </message>
    <message>
        <source>Warns if the plate or batch predicts the tail.</source>
        <translation>Advarer hvis platen eller batchen forutsier halen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too many values to define groups. Name a categorical covariate (--groups).</source>
        <translation>«%1» har for mange verdier til å definere grupper. Oppgi en kategorisk kovariat (--groups).</translation>
    </message>
    <message>
        <source>The groups &quot;%1&quot; are not a categorical covariate. If the trait differs between them, add them to the covariates.</source>
        <translation>Gruppene «%1» er ikke en kategorisk kovariat. Hvis egenskapen er ulik mellom dem, legg dem til i kovariatene.</translation>
    </message>
    <message>
        <source>The sample was chosen with the help of a marker, which ties genotype to trait. Only a weighted analysis is valid: use --test weighted or --method weighted.</source>
        <translation>Utvalget ble valgt ved hjelp av en markør, som knytter genotype til egenskap. Bare en vektet analyse er gyldig: bruk --test weighted eller --method weighted.</translation>
    </message>
    <message>
        <source>This analysis ignores the sampling weights. It is not valid if the variant affects another trait that drove the sampling and is correlated with this one. The weighted analysis is.</source>
        <translation>Denne analysen ser bort fra utvalgsvektene. Den er ikke gyldig hvis varianten påvirker en annen egenskap som styrte utvalget og er korrelert med denne. Den vektede analysen er det.</translation>
    </message>
    <message>
        <source>Do not adjust for the exposure: it separates the cases from the controls.</source>
        <translation>Ikke juster for eksponeringen: den skiller kasus fra kontroller.</translation>
    </message>
    <message>
        <source>The %1 test ignores the covariates, and is not valid if they are related to the genotype. The binary test adjusts for them.</source>
        <translation>Testen %1 ser bort fra kovariatene, og er ikke gyldig hvis de henger sammen med genotypen. Den binære testen justerer for dem.</translation>
    </message>
    <message>
        <source>The allelic test assumes Hardy-Weinberg equilibrium; the trend test does not.</source>
        <translation>Den alleliske testen forutsetter Hardy-Weinberg-likevekt; det gjør ikke trendtesten.</translation>
    </message>
    <message>
        <source>%1, line %2: a BED region needs a chromosome, a start and an end. Correct the line.</source>
        <translation>%1, linje %2: et BED-område trenger kromosom, start og slutt. Rett linjen.</translation>
    </message>
    <message>
        <source>%1: the region ends before it starts. Swap START and END.</source>
        <translation>%1: området slutter før det begynner. Bytt om START og END.</translation>
    </message>
    <message>
        <source>Variants without a position are in no window: %1.</source>
        <translation>Varianter uten posisjon er ikke i noe vindu: %1.</translation>
    </message>
    <message>
        <source>Variants of %1 that are not in the genotypes: %2 (%3).</source>
        <translation>Varianter i %1 som ikke finnes i genotypene: %2 (%3).</translation>
    </message>
    <message>
        <source>Genes or sets</source>
        <translation>Gener eller sett</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>Burden</source>
        <translation>Byrde</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Felles</translation>
    </message>
    <message>
        <source>More common variants are left out of the sets.</source>
        <translation>Vanligere varianter holdes utenfor settene.</translation>
    </message>
    <message>
        <source>Sliding window (bp)</source>
        <translation>Glidende vindu (bp)</translation>
    </message>
    <message>
        <source>Makes the sets from windows of this width, in place of a file.</source>
        <translation>Lager settene av vinduer med denne bredden, i stedet for en fil.</translation>
    </message>
    <message>
        <source>Window step (bp)</source>
        <translation>Vindussteg (bp)</translation>
    </message>
    <message>
        <source>Default: half the width.</source>
        <translation>Standard: halve bredden.</translation>
    </message>
    <message>
        <source>The step must lie between a hundredth of the window and the whole window.</source>
        <translation>Steget må ligge mellom en hundredel av vinduet og hele vinduet.</translation>
    </message>
    <message>
        <source>No set of %1 has a variant in %2. Check that the variant IDs, chromosome names and genome build agree.</source>
        <translation>Ingen sett i %1 har en variant i %2. Kontroller at variant-ID-er, kromosomnavn og genomversjon stemmer overens.</translation>
    </message>
    <message>
        <source>%1 (--%2) needs a number, not &quot;%3&quot;.</source>
        <translation>%1 (--%2) må være et tall, ikke «%3».</translation>
    </message>
    <message>
        <source>%1 (--%2) needs a whole number, not &quot;%3&quot;.</source>
        <translation>%1 (--%2) må være et heltall, ikke «%3».</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>over %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>minst %1</translation>
    </message>
    <message>
        <source>%1 and below %2</source>
        <translation>%1 og under %2</translation>
    </message>
    <message>
        <source>%1 and at most %2</source>
        <translation>%1 og høyst %2</translation>
    </message>
    <message>
        <source>%1 (--%2) is %3, but must be %4.</source>
        <translation>%1 (--%2) er %3, men må være %4.</translation>
    </message>
    <message>
        <source>%1 (--%2) cannot be &quot;%3&quot;. Choose one of: %4.</source>
        <translation>%1 (--%2) kan ikke være «%3». Velg en av: %4.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is %3, which has no logarithm. Use the rank-normal transform, or declare the value a missing-value code (--missing).</source>
        <translation>%1: «%2» er %3, som ikke har noen logaritme. Bruk rang-normal transformasjon, eller oppgi verdien som kode for manglende (--missing).</translation>
    </message>
    <message>
        <source>The trait does not vary where &quot;%1&quot; is &quot;%2&quot; (people: %3), so it cannot be standardised there. Merge that level with another.</source>
        <translation>Egenskapen varierer ikke der «%1» er «%2» (personer: %3), så den kan ikke standardiseres der. Slå nivået sammen med et annet.</translation>
    </message>
    <message>
        <source>%1: only %2 people are left for a model with %3 terms. Use fewer covariates.</source>
        <translation>%1: bare %2 personer er igjen til en modell med %3 ledd. Bruk færre kovariater.</translation>
    </message>
    <message>
        <source>The term &quot;%1&quot; is constant or follows from the other covariates, and was dropped.</source>
        <translation>Leddet «%1» er konstant eller følger av de andre kovariatene, og ble fjernet.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is constant, follows exactly from the covariates, or is too large to compute with. Choose another trait or other covariates.</source>
        <translation>%1: «%2» er konstant, følger nøyaktig av kovariatene, eller er for stor å regne med. Velg en annen egenskap eller andre kovariater.</translation>
    </message>
    <message>
        <source>residual beyond %1 SD</source>
        <translation>residual utenfor %1 SD</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Trait</source>
        <translation>Egenskap</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>Kovariater</translation>
    </message>
    <message>
        <source>What the trait is adjusted for. Write age^2 for a square and age:sex for an interaction.</source>
        <translation>Det egenskapen justeres for. Skriv age^2 for et kvadrat og age:sex for et samspill.</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformasjon</translation>
    </message>
    <message>
        <source>Applied to the trait first. It can tame a skewed trait.</source>
        <translation>Brukes først på egenskapen. Den kan dempe skjevhet.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logaritme</translation>
    </message>
    <message>
        <source>Rank-normal</source>
        <translation>Rang-normal</translation>
    </message>
    <message>
        <source>Standardise within</source>
        <translation>Standardiser innen</translation>
    </message>
    <message>
        <source>Centres and scales the trait in each level, for groups that differ in spread.</source>
        <translation>Sentrerer og skalerer egenskapen i hvert nivå, for grupper med ulik spredning.</translation>
    </message>
    <message>
        <source>Outlier limit (SD)</source>
        <translation>Grense for uteliggere (SD)</translation>
    </message>
    <message>
        <source>Leaves out people whose residual lies beyond this many standard deviations.</source>
        <translation>Utelater personer med residual utenfor så mange standardavvik.</translation>
    </message>
    <message>
        <source>Choose the trait (--phenotype).</source>
        <translation>Velg egenskapen (--phenotype).</translation>
    </message>
    <message>
        <source>outside the filter</source>
        <translation>utenfor filteret</translation>
    </message>
    <message>
        <source>no value for %1</source>
        <translation>ingen verdi for %1</translation>
    </message>
    <message>
        <source>%1: only %2 people have the trait and all covariates. Check the columns and the filter. Left out: %3</source>
        <translation>%1: bare %2 personer har egenskapen og alle kovariatene. Kontroller kolonnene og filteret. Utelatt: %3</translation>
    </message>
    <message>
        <source>%1 of %2 people are in the model. The covariates explain %3% of the trait&apos;s variance.</source>
        <translation>%1 av %2 personer er med i modellen. Kovariatene forklarer %3&#xa0;% av egenskapens varians.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Utelatt: %1.</translation>
    </message>
    <message>
        <source>People beyond %1 SD: %2 (%3). Check their values before they are genotyped, or set an outlier limit (--outlier-sd).</source>
        <translation>Personer utenfor %1 SD: %2 (%3). Kontroller verdiene før de genotypes, eller sett en grense for uteliggere (--outlier-sd).</translation>
    </message>
    <message>
        <source>%1 has a header but no rows. Choose a file with one row per person.</source>
        <translation>%1 har en overskrift, men ingen rader. Velg en fil med én rad per person.</translation>
    </message>
    <message>
        <source>%1: the row &quot;%2&quot; looks like a summary, not a person. Remove it.</source>
        <translation>%1: raden «%2» ser ut som en oppsummering, ikke en person. Fjern den.</translation>
    </message>
    <message>
        <source>ID column</source>
        <translation>ID-kolonne</translation>
    </message>
    <message>
        <source>Categories coded as numbers</source>
        <translation>Kategorier kodet som tall</translation>
    </message>
    <message>
        <source>Columns whose numbers name groups, such as a site.</source>
        <translation>Kolonner der tallene betegner grupper, for eksempel et sted.</translation>
    </message>
    <message>
        <source>Codes for missing</source>
        <translation>Koder for manglende</translation>
    </message>
    <message>
        <source>Such as -9,999 for all columns, or age=999 for one.</source>
        <translation>For eksempel -9,999 for alle kolonner, eller age=999 for én.</translation>
    </message>
    <message>
        <source>Keep rows where</source>
        <translation>Behold rader der</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, these spellings count as one level: %2.</source>
        <translation>I kolonnen «%1» regnes disse skrivemåtene som ett nivå: %2.</translation>
    </message>
    <message>
        <source>%1: nobody has &quot;%2&quot; in the column &quot;%3&quot;. The nearest values are: %4.</source>
        <translation>%1: ingen har «%2» i kolonnen «%3». De nærmeste verdiene er: %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is categorical and has no powers. Remove the term &quot;%2&quot;.</source>
        <translation>«%1» er kategorisk og har ingen potenser. Fjern leddet «%2».</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; has %3 categories (%4), too many for a covariate. Merge categories or leave it out.</source>
        <translation>%1: kolonnen «%2» har %3 kategorier (%4), for mange til en kovariat. Slå sammen kategorier eller utelat den.</translation>
    </message>
    <message>
        <source>Analysing %1 people.</source>
        <translation>Analyserer %1 personer.</translation>
    </message>
    <message>
        <source>The people were selected on another trait or scale, so their thresholds do not apply. Restore that trait, and name this one with --secondary in &quot;tailwise estimate&quot;.</source>
        <translation>Personene ble valgt etter en annen egenskap eller skala, så tersklene deres gjelder ikke. Gjenopprett den egenskapen, og oppgi denne med --secondary i «tailwise estimate».</translation>
    </message>
    <message>
        <source>This design has no thresholds, so the complete-case model is ordinary regression, which assumes a random sample. Give the design that was used, or use the robust test.</source>
        <translation>Dette designet har ingen terskler, så modellen for komplette data er vanlig regresjon, som forutsetter et tilfeldig utvalg. Oppgi designet som ble brukt, eller bruk den robuste testen.</translation>
    </message>
    <message>
        <source>This test compares two groups, but &quot;%1&quot; has more than two values and the design has no tails. Choose an extreme design, or a trait coded 0 and 1.</source>
        <translation>Denne testen sammenligner to grupper, men «%1» har mer enn to verdier og designet har ingen haler. Velg et ekstremdesign, eller en egenskap kodet 0 og 1.</translation>
    </message>
    <message>
        <source>People in neither tail are not compared: %1.</source>
        <translation>Personer som ikke er i noen hale, sammenlignes ikke: %1.</translation>
    </message>
    <message>
        <source>This test compares two groups, but all analysed people are in one. Select from both tails, or use --test robust.</source>
        <translation>Denne testen sammenligner to grupper, men alle de analyserte er i den ene. Velg fra begge haler, eller bruk --test robust.</translation>
    </message>
    <message>
        <source>Cases (%1 = %2): %3. Controls: %4.</source>
        <translation>Kasus (%1 = %2): %3. Kontroller: %4.</translation>
    </message>
    <message>
        <source>The batch &quot;%1&quot; predicts which group a person is in (P below 0.01). Genotyping differences between batches will look like associations. Check call rates by batch, and confirm hits on mixed plates.</source>
        <translation>Batchen «%1» forutsier hvilken gruppe en person er i (P under 0,01). Forskjeller i genotyping mellom batcher vil se ut som assosiasjoner. Kontroller avlesningsratene per batch, og bekreft funn på blandede plater.</translation>
    </message>
    <message>
        <source>%1 and %2 have no ID in common: the first has %3, the second %4. Check the ID columns.</source>
        <translation>%1 og %2 har ingen felles ID: den første har %3, den andre %4. Kontroller ID-kolonnene.</translation>
    </message>
    <message>
        <source>Excluded by %1: %2.</source>
        <translation>Ekskludert av %1: %2.</translation>
    </message>
    <message>
        <source>Already genotyped according to %1: %2.</source>
        <translation>Allerede genotypet ifølge %1: %2.</translation>
    </message>
    <message>
        <source>IDs in %1 that are not in the cohort: %2 (%3).</source>
        <translation>ID-er i %1 som ikke er i kohorten: %2 (%3).</translation>
    </message>
    <message>
        <source>Related pairs in the cohort: %1.</source>
        <translation>Beslektede par i kohorten: %1.</translation>
    </message>
    <message>
        <source>Reference sample</source>
        <translation>Referanseutvalg</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: the marker &quot;%2&quot; is %3. Code it as 0, 1 or 2 copies.</source>
        <translation>%1: markøren «%2» er %3. Kod den som 0, 1 eller 2 kopier.</translation>
    </message>
    <message>
        <source>the quota of %1 cannot be met, because only %2 people are left to take. Lower N.</source>
        <translation>kvoten på %1 kan ikke fylles, fordi bare %2 personer er igjen. Senk N.</translation>
    </message>
    <message>
        <source>Give the size of the reference sample (--reference) and a plan (--plan).</source>
        <translation>Oppgi størrelsen på referanseutvalget (--reference) og en plan (--plan).</translation>
    </message>
    <message>
        <source>Whoever has genotypes</source>
        <translation>Alle med genotyper</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Tilfeldig</translation>
    </message>
    <message>
        <source>Trait extremes</source>
        <translation>Ekstreme verdier</translation>
    </message>
    <message>
        <source>Residual extremes</source>
        <translation>Ekstreme residualer</translation>
    </message>
    <message>
        <source>Individual thresholds</source>
        <translation>Individuelle terskler</translation>
    </message>
    <message>
        <source>Case-cohort</source>
        <translation>Kasus-kohort</translation>
    </message>
    <message>
        <source>Discordant exposure</source>
        <translation>Diskordant eksponering</translation>
    </message>
    <message>
        <source>Cutoffs</source>
        <translation>Grenser</translation>
    </message>
    <message>
        <source>L,U: takes people strictly below L or above U. Write NA for a tail that is not taken.</source>
        <translation>L,U: tar personer strengt under L eller over U. Skriv NA for en hale som ikke tas.</translation>
    </message>
    <message>
        <source>%1 (--%2) needs two numbers, such as -1.5,2, not &quot;%3&quot;.</source>
        <translation>%1 (--%2) trenger to tall, for eksempel -1.5,2, ikke «%3».</translation>
    </message>
    <message>
        <source>The lower cutoff %1 lies above the upper one, %2. Swap them.</source>
        <translation>Den nedre grensen %1 ligger over den øvre, %2. Bytt dem om.</translation>
    </message>
    <message>
        <source>Chosen by exposure</source>
        <translation>Valgt etter eksponering</translation>
    </message>
    <message>
        <source>In a partial design, the other group is drawn without regard to exposure.</source>
        <translation>I et delvis design trekkes den andre gruppen uten hensyn til eksponering.</translation>
    </message>
    <message>
        <source>Cases and controls</source>
        <translation>Kasus og kontroller</translation>
    </message>
    <message>
        <source>Cases only</source>
        <translation>Bare kasus</translation>
    </message>
    <message>
        <source>Controls only</source>
        <translation>Bare kontroller</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>People to genotype</source>
        <translation>Antall som genotypes</translation>
    </message>
    <message>
        <source>Lower tail</source>
        <translation>Nedre hale</translation>
    </message>
    <message>
        <source>How many to take from the lower tail.</source>
        <translation>Hvor mange som tas fra nedre hale.</translation>
    </message>
    <message>
        <source>Upper tail</source>
        <translation>Øvre hale</translation>
    </message>
    <message>
        <source>How many to take from the upper tail.</source>
        <translation>Hvor mange som tas fra øvre hale.</translation>
    </message>
    <message>
        <source>Threshold columns</source>
        <translation>Terskelkolonner</translation>
    </message>
    <message>
        <source>LOWER,UPPER: each person&apos;s own thresholds. An empty cell means no such tail.</source>
        <translation>NEDRE,ØVRE: hver persons egne terskler. En tom celle betyr ingen slik hale.</translation>
    </message>
    <message>
        <source>The size of the random sample that all traits share.</source>
        <translation>Størrelsen på det tilfeldige utvalget som alle egenskapene deler.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>A table of NAME PHENOTYPE COVARIATES TAIL N, optionally with STRATUM, ELIGIBLE, MARKER and STRATEGY.</source>
        <translation>En tabell med NAME PHENOTYPE COVARIATES TAIL N, eventuelt med STRATUM, ELIGIBLE, MARKER og STRATEGY.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Eksponering</translation>
    </message>
    <message>
        <source>Cases with low and controls with high exposure are taken. The trait is the case status.</source>
        <translation>Kasus med lav og kontroller med høy eksponering tas. Egenskapen er kasusstatusen.</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Kasus</translation>
    </message>
    <message>
        <source>How many cases to take.</source>
        <translation>Hvor mange kasus som tas.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Kontroller</translation>
    </message>
    <message>
        <source>How many controls to take.</source>
        <translation>Hvor mange kontroller som tas.</translation>
    </message>
    <message>
        <source>Sampling strata</source>
        <translation>Utvalgsstrata</translation>
    </message>
    <message>
        <source>For a sample drawn elsewhere: a person&apos;s chance is the genotyped share of their stratum.</source>
        <translation>For et utvalg trukket et annet sted: en persons sjanse er den genotypede andelen av stratumet.</translation>
    </message>
    <message>
        <source>Strata</source>
        <translation>Strata</translation>
    </message>
    <message>
        <source>Selects within each stratum, in proportion to its size.</source>
        <translation>Velger innen hvert stratum, i forhold til størrelsen.</translation>
    </message>
    <message>
        <source>People to exclude</source>
        <translation>Personer som ekskluderes</translation>
    </message>
    <message>
        <source>A list of IDs that must not be selected.</source>
        <translation>En liste over ID-er som ikke skal velges.</translation>
    </message>
    <message>
        <source>Already genotyped</source>
        <translation>Allerede genotypet</translation>
    </message>
    <message>
        <source>A list of IDs, chosen without regard to the trait. They cost nothing and count towards power.</source>
        <translation>En liste over ID-er, valgt uten hensyn til egenskapen. De koster ingenting og teller med i styrken.</translation>
    </message>
    <message>
        <source>Kinship file</source>
        <translation>Slektskapsfil</translation>
    </message>
    <message>
        <source>From KING or PLINK. At most one of each related pair is taken.</source>
        <translation>Fra KING eller PLINK. Høyst én fra hvert beslektet par tas.</translation>
    </message>
    <message>
        <source>The kinship coefficient above which two people count as related.</source>
        <translation>Slektskapskoeffisienten over hvilken to personer regnes som beslektet.</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>Reserver</translation>
    </message>
    <message>
        <source>How many stand-ins to rank for each tail and stratum.</source>
        <translation>Hvor mange reserver som rangeres for hver hale og hvert stratum.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startverdi</translation>
    </message>
    <message>
        <source>Picks the random draws. The same seed gives the same list on any computer.</source>
        <translation>Bestemmer de tilfeldige trekningene. Samme frø gir samme liste på alle maskiner.</translation>
    </message>
    <message>
        <source>Give the size of the sample in one way: --n, or --lower and --upper, or --cutoffs.</source>
        <translation>Oppgi utvalgets størrelse på én måte: --n, eller --lower og --upper, eller --cutoffs.</translation>
    </message>
    <message>
        <source>People with no value for %1 form a stratum of their own: %2.</source>
        <translation>Personer uten verdi for %1 utgjør et eget stratum: %2.</translation>
    </message>
    <message>
        <source>%1: %2 were asked for, but %3 can be selected. Choose a number from 1 to %3.</source>
        <translation>%1: det ble bedt om %2, men %3 kan velges. Velg et tall fra 1 til %3.</translation>
    </message>
    <message>
        <source>Only %1 unrelated people can be taken where %2 are needed. Choose fewer, or raise --kinship-limit.</source>
        <translation>Bare %1 ubeslektede kan tas der det trengs %2. Velg færre, eller øk --kinship-limit.</translation>
    </message>
    <message>
        <source>The design selects nobody. Move the thresholds inwards.</source>
        <translation>Designet velger ingen. Flytt tersklene innover.</translation>
    </message>
    <message>
        <source>Selected %1 people (%2).</source>
        <translation>Valgte %1 personer (%2).</translation>
    </message>
    <message>
        <source>Passed over because a relative was taken: %1 (%2).</source>
        <translation>Forbigått fordi en slektning ble tatt: %1 (%2).</translation>
    </message>
    <message>
        <source>%1: TAIL is &quot;%2&quot;. Write lower, upper or both.</source>
        <translation>%1: TAIL er «%2». Skriv lower, upper eller both.</translation>
    </message>
    <message>
        <source>%1: STRATEGY is &quot;%2&quot;. Write balanced or marker-first, and name the MARKER column.</source>
        <translation>%1: STRATEGY er «%2». Skriv balanced eller marker-first, og oppgi MARKER-kolonnen.</translation>
    </message>
    <message>
        <source>the stratum &quot;%1&quot; is not one of: %2. Name the column of strata (--strata), or write COLUMN=%1.</source>
        <translation>stratumet «%1» er ikke en av: %2. Oppgi kolonnen med strata (--strata), eller skriv KOLONNE=%1.</translation>
    </message>
    <message>
        <source>%1: a plan has no column &quot;%2&quot;. Its columns are: %3.</source>
        <translation>%1: en plan har ingen kolonne «%2». Kolonnene er: %3.</translation>
    </message>
    <message>
        <source>The plan has no rows. Add one for each trait to sample on.</source>
        <translation>Planen har ingen rader. Legg til én for hver egenskap det skal velges etter.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1: each row needs a NAME other than &quot;reference&quot; or &quot;genotyped&quot;, a PHENOTYPE, and an N of 0 or more.</source>
        <translation>%1: hver rad trenger et NAME som ikke er «reference» eller «genotyped», en PHENOTYPE og en N på 0 eller mer.</translation>
    </message>
    <message>
        <source>A plate has no well &quot;%1&quot;. Choose from A01 to %2.</source>
        <translation>En plate har ingen brønn «%1». Velg fra A01 til %2.</translation>
    </message>
    <message>
        <source>The control wells fill the plate. Leave some wells for samples.</source>
        <translation>Kontrollbrønnene fyller platen. La noen brønner stå til prøver.</translation>
    </message>
    <message>
        <source>Wells per plate</source>
        <translation>Brønner per plate</translation>
    </message>
    <message>
        <source>The plate format of the lab.</source>
        <translation>Laboratoriets plateformat.</translation>
    </message>
    <message>
        <source>Control wells</source>
        <translation>Kontrollbrønner</translation>
    </message>
    <message>
        <source>Kept free on every plate, such as A01,H12.</source>
        <translation>Holdes ledige på hver plate, for eksempel A01,H12.</translation>
    </message>
    <message>
        <source>Balance across plates</source>
        <translation>Balanser mellom platene</translation>
    </message>
    <message>
        <source>The tails are always balanced. These columns are spread evenly too.</source>
        <translation>Halene balanseres alltid. Disse kolonnene fordeles også jevnt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the selected people, so it cannot be replaced. Check the ID.</source>
        <translation>«%1» er ikke blant de valgte, og kan ikke erstattes. Kontroller ID-en.</translation>
    </message>
    <message>
        <source>No reserve is left in the group &quot;%1&quot;, so %2 was not replaced.</source>
        <translation>Ingen reserve er igjen i gruppen «%1», så %2 ble ikke erstattet.</translation>
    </message>
    <message>
        <source>%1 replaces %2.</source>
        <translation>%1 erstatter %2.</translation>
    </message>
    <message>
        <source>%1 people tie at the cutoff %2. The seed drew which of them are taken.</source>
        <translation>%1 personer står likt ved grensen %2. Frøet avgjorde hvem av dem som tas.</translation>
    </message>
    <message>
        <source>Give the number of people to genotype (--n).</source>
        <translation>Oppgi antallet som skal genotypes (--n).</translation>
    </message>
    <message>
        <source>Name two columns of thresholds, the lower first (--cutoff-columns).</source>
        <translation>Oppgi to kolonner med terskler, den nedre først (--cutoff-columns).</translation>
    </message>
    <message>
        <source>%1: the lower threshold %2 lies above the upper one, %3. Name the lower column first.</source>
        <translation>%1: den nedre terskelen %2 ligger over den øvre, %3. Oppgi den nedre kolonnen først.</translation>
    </message>
    <message>
        <source>People with neither threshold cannot be selected: %1 (%2).</source>
        <translation>Personer uten noen terskel kan ikke velges: %1 (%2).</translation>
    </message>
    <message>
        <source>Name the exposure (--exposure-column), and give either --n or both --cases and --controls.</source>
        <translation>Oppgi eksponeringen (--exposure-column), og enten --n eller både --cases og --controls.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; has more than two values, but this needs a case status. Code it 0 and 1.</source>
        <translation>%1: «%2» har mer enn to verdier, men her trengs en kasusstatus. Kod den 0 og 1.</translation>
    </message>
    <message>
        <source>People with no exposure cannot be selected: %1 (%2).</source>
        <translation>Personer uten eksponering kan ikke velges: %1 (%2).</translation>
    </message>
    <message>
        <source>Exposure runs from %1 to %2 among the cases, and from %3 to %4 among the controls.</source>
        <translation>Eksponeringen går fra %1 til %2 blant kasus, og fra %3 til %4 blant kontrollene.</translation>
    </message>
    <message>
        <source>%1: the sampling stratum &quot;%2&quot; is missing. Give everyone a stratum, or filter these people out (--filter).</source>
        <translation>%1: utvalgsstratumet «%2» mangler. Gi alle et stratum, eller filtrer bort disse personene (--filter).</translation>
    </message>
    <message>
        <source>Nobody can be selected. Check who is eligible and who is excluded.</source>
        <translation>Ingen kan velges. Kontroller hvem som kan velges og hvem som er ekskludert.</translation>
    </message>
    <message>
        <source>Weights cannot be used: none of the %1 people in the stratum &quot;%2&quot; is in the sample, so they had no chance of selection. Leave them out of the population (--filter), or merge strata.</source>
        <translation>Vekter kan ikke brukes: ingen av de %1 personene i stratumet «%2» er i utvalget, så de hadde ingen sjanse til å bli valgt. Hold dem utenfor populasjonen (--filter), eller slå sammen strata.</translation>
    </message>
    <message>
        <source>Weights cannot be used: only one person of the stratum &quot;%1&quot; is in the sample, so its variance is unknown. Merge it with another stratum.</source>
        <translation>Vekter kan ikke brukes: bare én person fra stratumet «%1» er i utvalget, så variansen er ukjent. Slå det sammen med et annet stratum.</translation>
    </message>
    <message>
        <source>Weights need each person&apos;s chance of selection. Name the column of strata (--sampling-strata).</source>
        <translation>Vekter krever hver persons sjanse til å bli valgt. Oppgi kolonnen med strata (--sampling-strata).</translation>
    </message>
    <message>
        <source>%1 has no variant %2. Check the IDs.</source>
        <translation>%1 har ingen variant %2. Kontroller ID-ene.</translation>
    </message>
    <message>
        <source>Models fitted: %1.</source>
        <translation>Modeller tilpasset: %1.</translation>
    </message>
    <message>
        <source>Variants without an estimate: %1 (%2). %3</source>
        <translation>Varianter uten estimat: %1 (%2). %3</translation>
    </message>
    <message>
        <source>Cross-validation chose %1 intervals.</source>
        <translation>Kryssvalidering valgte %1 intervaller.</translation>
    </message>
    <message>
        <source>The sieve test needs its covariates for the whole cohort. Use --test robust with --sample-covariates.</source>
        <translation>Siltesten trenger kovariatene for hele kohorten. Bruk --test robust med --sample-covariates.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than two levels. Use &quot;tailwise estimate&quot;, which reports each.</source>
        <translation>«%1» har mer enn to nivåer. Bruk «tailwise estimate», som rapporterer hvert av dem.</translation>
    </message>
    <message>
        <source>Truncated normal</source>
        <translation>Trunkert normal</translation>
    </message>
    <message>
        <source>Sieve</source>
        <translation>Sil</translation>
    </message>
    <message>
        <source>MLE0</source>
        <translation>MLE0</translation>
    </message>
    <message>
        <source>Naive regression</source>
        <translation>Naiv regresjon</translation>
    </message>
    <message>
        <source>Sieve intervals</source>
        <translation>Silintervaller</translation>
    </message>
    <message>
        <source>For each measurement in the sieve, cut at its quantiles; or cv to choose by cross-validation.</source>
        <translation>For hver måling i silen, delt ved kvantilene; eller cv for å velge ved kryssvalidering.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Utfall</translation>
    </message>
    <message>
        <source>Logistic needs a trait with two values.</source>
        <translation>Logistisk krever en egenskap med to verdier.</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>Logistisk</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianter</translation>
    </message>
    <message>
        <source>The IDs of the variants to fit, one model each. Default: all.</source>
        <translation>ID-ene til variantene som tilpasses, én modell for hver. Standard: alle.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Expensive measurements</source>
        <translation>Kostbare målinger</translation>
    </message>
    <message>
        <source>Cohort columns that are empty outside the second phase, in place of genotypes.</source>
        <translation>Kohortkolonner som er tomme utenfor andre fase, i stedet for genotyper.</translation>
    </message>
    <message>
        <source>Sieve columns</source>
        <translation>Silkolonner</translation>
    </message>
    <message>
        <source>Sieve order</source>
        <translation>Silens orden</translation>
    </message>
    <message>
        <source>1 is a histogram, 2 linear splines, 3 quadratic splines.</source>
        <translation>1 er et histogram, 2 lineære spliner, 3 kvadratiske spliner.</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Metode: %1.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is missing, but this model needs it for everyone. Add it to the covariates, which leaves such people out.</source>
        <translation>%1: «%2» mangler, men modellen trenger den for alle. Legg den til i kovariatene, så utelates slike personer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an interaction but no effect of its own. Add it to the covariates.</source>
        <translation>«%1» har et samspill, men ingen egen effekt. Legg den til i kovariatene.</translation>
    </message>
    <message>
        <source>The truncated-normal model is for a measured trait. Use --method sieve for a logistic one.</source>
        <translation>Den trunkerte normalmodellen er for en målt egenskap. Bruk --method sieve for en logistisk.</translation>
    </message>
    <message>
        <source>Naive regression ignores the selection. Unless the sample is random, its estimates are biased.</source>
        <translation>Naiv regresjon ser bort fra utvelgelsen. Estimatene er skjeve med mindre utvalget er tilfeldig.</translation>
    </message>
    <message>
        <source>MLE0 is valid only if the selection depended on the trait alone. If it depended on covariates, use --method sieve.</source>
        <translation>MLE0 er bare gyldig hvis utvelgelsen kun avhang av egenskapen. Hvis den avhang av kovariater, bruk --method sieve.</translation>
    </message>
    <message>
        <source>MLE0 is biased here, because the selection depended on covariates. Use --method sieve.</source>
        <translation>MLE0 er skjev her, fordi utvelgelsen avhang av kovariater. Bruk --method sieve.</translation>
    </message>
    <message>
        <source>The estimates are for %1. People without it, who inform only the main trait: %2.</source>
        <translation>Estimatene gjelder %1. Personer uten den, som bare bidrar til hovedegenskapen: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not vary among the measured people, or follows from the other terms. Leave it out.</source>
        <translation>«%1» varierer ikke blant de målte, eller følger av de andre leddene. Utelat den.</translation>
    </message>
    <message>
        <source>The fit does not converge. Use fewer terms or sieve intervals, or another method; a variant may have too few carriers.</source>
        <translation>Tilpasningen konvergerer ikke. Bruk færre ledd eller silintervaller, eller en annen metode; en variant kan ha for få bærere.</translation>
    </message>
    <message>
        <source>Too few people have the outcome to estimate all covariates. Use fewer covariates.</source>
        <translation>For få personer har utfallet til å estimere alle kovariatene. Bruk færre kovariater.</translation>
    </message>
    <message>
        <source>%1 %2 to %3</source>
        <translation>%1 %2 til %3</translation>
    </message>
    <message>
        <source>The sieve has too many columns for splines of this order. Use fewer columns, or --sieve-order 1.</source>
        <translation>Silen har for mange kolonner for spliner av denne ordenen. Bruk færre kolonner, eller --sieve-order 1.</translation>
    </message>
    <message>
        <source>Nobody was measured in the sieve cell &quot;%1&quot;. Use fewer intervals (--sieve-bins) or fewer columns (--sieve).</source>
        <translation>Ingen ble målt i silcellen «%1». Bruk færre intervaller (--sieve-bins) eller færre kolonner (--sieve).</translation>
    </message>
    <message>
        <source>The sieve would need %1 connected probabilities, more than the limit of %2. Round the expensive values, or use --sieve-order 1.</source>
        <translation>Silen ville trenge %1 sammenhengende sannsynligheter, mer enn grensen på %2. Avrund de kostbare verdiene, eller bruk --sieve-order 1.</translation>
    </message>
    <message>
        <source>the enumeration needs about %1 tables, more than the limit of %2. Use fewer strata, or --method permutation or standard; with this many carriers they agree closely.</source>
        <translation>opptellingen trenger omtrent %1 tabeller, mer enn grensen på %2. Bruk færre strata, eller --method permutation eller standard; med så mange bærere stemmer de godt overens.</translation>
    </message>
    <message>
        <source>Expected carriers</source>
        <translation>Forventede bærere</translation>
    </message>
    <message>
        <source>The number of cases.</source>
        <translation>Antall kasus.</translation>
    </message>
    <message>
        <source>The number of controls.</source>
        <translation>Antall kontroller.</translation>
    </message>
    <message>
        <source>The expected numbers of carriers in the whole sample.</source>
        <translation>Forventet antall bærere i hele utvalget.</translation>
    </message>
    <message>
        <source>Significance level</source>
        <translation>Signifikansnivå</translation>
    </message>
    <message>
        <source>A test rejects when P is at most this.</source>
        <translation>En test forkaster når P er høyst dette.</translation>
    </message>
    <message>
        <source>Odds ratio</source>
        <translation>Oddsratio</translation>
    </message>
    <message>
        <source>At 1 the rate is the type-1 error; otherwise it is the power.</source>
        <translation>Ved 1 er raten type 1-feilen; ellers er den styrken.</translation>
    </message>
    <message>
        <source>Give the expected numbers of carriers (--emac).</source>
        <translation>Oppgi forventet antall bærere (--emac).</translation>
    </message>
    <message>
        <source>With %1 expected carriers, %2</source>
        <translation>Med %1 forventede bærere: %2</translation>
    </message>
    <message>
        <source>Stratify by</source>
        <translation>Stratifiser etter</translation>
    </message>
    <message>
        <source>Categorical columns within which cases and controls are compared.</source>
        <translation>Kategoriske kolonner som kasus og kontroller sammenlignes innenfor.</translation>
    </message>
    <message>
        <source>Skips variants with fewer carriers.</source>
        <translation>Hopper over varianter med færre bærere.</translation>
    </message>
    <message>
        <source>Skips variants with more carriers.</source>
        <translation>Hopper over varianter med flere bærere.</translation>
    </message>
    <message>
        <source>Table of counts</source>
        <translation>Tabell med antall</translation>
    </message>
    <message>
        <source>ID CONTROLS CASES CONTROL_CARRIERS CASE_CARRIERS, in place of a cohort and genotypes.</source>
        <translation>ID CONTROLS CASES CONTROL_CARRIERS CASE_CARRIERS, i stedet for kohort og genotyper.</translation>
    </message>
    <message>
        <source>%1 (%2): the counts are impossible. Carriers run from 0 to the size of their group, and a table holds at most 1e9 people.</source>
        <translation>%1 (%2): antallene er umulige. Bærere går fra 0 til gruppens størrelse, og en tabell rommer høyst 1e9 personer.</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2): %3</translation>
    </message>
    <message>
        <source>strata need --statistic lrt with --method permutation or au.</source>
        <translation>strata krever --statistic lrt med --method permutation eller au.</translation>
    </message>
    <message>
        <source>Exact tests ignore the covariates. To allow for categorical ones, stratify by them (--adjust-for).</source>
        <translation>Eksakte tester ser bort fra kovariatene. Stratifiser etter de kategoriske for å ta hensyn til dem (--adjust-for).</translation>
    </message>
    <message>
        <source>Variants with too many tables to enumerate: %1. Use fewer strata, or test them with &quot;tailwise scan&quot;.</source>
        <translation>Varianter med for mange tabeller å telle opp: %1. Bruk færre strata, eller test dem med «tailwise scan».</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Testobservator</translation>
    </message>
    <message>
        <source>The likelihood ratio and Firth&apos;s version hold their level best.</source>
        <translation>Likelihoodkvoten og Firths versjon holder nivået best.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Wald</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>Regularised Wald</source>
        <translation>Regularisert Wald</translation>
    </message>
    <message>
        <source>Likelihood ratio</source>
        <translation>Likelihoodkvote</translation>
    </message>
    <message>
        <source>Firth</source>
        <translation>Firth</translation>
    </message>
    <message>
        <source>Fisher</source>
        <translation>Fisher</translation>
    </message>
    <message>
        <source>Permutation never exceeds its level but is conservative; AU comes closest to it.</source>
        <translation>Permutasjon overskrider aldri nivået, men er konservativ; AU kommer nærmest.</translation>
    </message>
    <message>
        <source>Standard (asymptotic)</source>
        <translation>Standard (asymptotisk)</translation>
    </message>
    <message>
        <source>Permutation</source>
        <translation>Permutasjon</translation>
    </message>
    <message>
        <source>Approximate unconditional</source>
        <translation>Tilnærmet ubetinget</translation>
    </message>
    <message>
        <source>%1 has a line longer than the limit of %2 MB. Check that it is a table with one row per line.</source>
        <translation>%1 har en linje som er lengre enn grensen på %2 MB. Kontroller at det er en tabell med én rad per linje.</translation>
    </message>
    <message>
        <source>%1 is not a variant-major PLINK .bed. Make it again with plink2 --make-bed.</source>
        <translation>%1 er ikke en variantordnet PLINK .bed. Lag den på nytt med plink2 --make-bed.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, but the %3 variants of %4 and the %5 samples of %6 need %7. One of the three is truncated or from another data set; copy them again.</source>
        <translation>%1 har %2 byte, men de %3 variantene i %4 og de %5 prøvene i %6 trenger %7. En av de tre er avkortet eller fra et annet datasett; kopier dem på nytt.</translation>
    </message>
    <message>
        <source>%1 is cut short or damaged. Copy or download it again.</source>
        <translation>%1 er avkortet eller skadet. Kopier eller last den ned på nytt.</translation>
    </message>
    <message>
        <source>%1, line %2: a sample needs a family ID and an ID. Restore the file.</source>
        <translation>%1, linje %2: en prøve trenger en familie-ID og en ID. Gjenopprett filen.</translation>
    </message>
    <message>
        <source>The sample names of %1 were read as FID_IID.</source>
        <translation>Prøvenavnene i %1 ble lest som FID_IID.</translation>
    </message>
    <message>
        <source>%1: samples %2 and %3 both match the ID &quot;%4&quot;. Remove or rename one of them.</source>
        <translation>%1: prøvene %2 og %3 svarer begge til ID-en «%4». Fjern én av dem eller gi den nytt navn.</translation>
    </message>
    <message>
        <source>no samples</source>
        <translation>ingen prøver</translation>
    </message>
    <message>
        <source>Samples that are not in the cohort: %1 (%2).</source>
        <translation>Prøver som ikke er i kohorten: %1 (%2).</translation>
    </message>
    <message>
        <source>Choose the genotypes (--genotypes).</source>
        <translation>Velg genotypene (--genotypes).</translation>
    </message>
    <message>
        <source>%1 of the cohort&apos;s %2 people have genotypes.</source>
        <translation>%1 av kohortens %2 personer har genotyper.</translation>
    </message>
    <message>
        <source>People who are in only some genotype files count as uncalled in the others: %1 (%2).</source>
        <translation>Personer som bare er i noen av genotypefilene, regnes som uavleste i de andre: %1 (%2).</translation>
    </message>
    <message>
        <source>Genotypes</source>
        <translation>Genotyper</translation>
    </message>
    <message>
        <source>Read dosages</source>
        <translation>Les doser</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Område</translation>
    </message>
    <message>
        <source>A chromosome, or CHR:FROM-TO.</source>
        <translation>Et kromosom, eller CHR:FRA-TIL.</translation>
    </message>
    <message>
        <source>Skips variants whose minor allele is rarer among the analysed.</source>
        <translation>Hopper over varianter der det sjeldne allelet er sjeldnere blant de analyserte.</translation>
    </message>
    <message>
        <source>Skips variants with fewer copies of the minor allele.</source>
        <translation>Hopper over varianter med færre kopier av det sjeldne allelet.</translation>
    </message>
    <message>
        <source>Skips variants that are called in a smaller share of the analysed.</source>
        <translation>Hopper over varianter som er avlest hos en mindre andel av de analyserte.</translation>
    </message>
    <message>
        <source>--chunk needs I/N with I from 1 to N, such as 3/20, not &quot;%1&quot;.</source>
        <translation>--chunk trenger I/N med I fra 1 til N, for eksempel 3/20, ikke «%1».</translation>
    </message>
    <message>
        <source>Chunk</source>
        <translation>Del</translation>
    </message>
    <message>
        <source>I/N: does the Ith of N parts of the work. Join the parts with &quot;tailwise merge&quot;.</source>
        <translation>I/N: gjør del I av N deler av arbeidet. Sett sammen delene med «tailwise merge».</translation>
    </message>
    <message>
        <source>The region &quot;%1&quot; cannot be read. Write CHR or CHR:FROM-TO, such as 17:30000000-40000000.</source>
        <translation>Området «%1» kan ikke leses. Skriv CHR eller CHR:FRA-TIL, for eksempel 17:30000000-40000000.</translation>
    </message>
    <message>
        <source>%1 is not in a format that can be read. Unpack it, or convert it with plink2 --make-bed.</source>
        <translation>%1 er ikke i et format som kan leses. Pakk den ut, eller konverter den med plink2 --make-bed.</translation>
    </message>
    <message>
        <source>%1: record %2 is cut short or malformed. Check it with bcftools view, or copy the file again.</source>
        <translation>%1: post %2 er avkortet eller ugyldig. Kontroller den med bcftools view, eller kopier filen på nytt.</translation>
    </message>
    <message>
        <source>Give the allele frequency (--maf).</source>
        <translation>Oppgi allelfrekvensen (--maf).</translation>
    </message>
    <message>
        <source>Give the effect (--beta or --variance-explained).</source>
        <translation>Oppgi effekten (--beta eller --variance-explained).</translation>
    </message>
    <message>
        <source>The closed form assumes a small effect, and this one is large. Check it by simulation (--simulate).</source>
        <translation>Formelen forutsetter en liten effekt, og denne er stor. Kontroller den ved simulering (--simulate).</translation>
    </message>
    <message>
        <source>The closed form assumes many carriers, but only about %1 are expected. Check it by simulation (--simulate).</source>
        <translation>Formelen forutsetter mange bærere, men bare omtrent %1 er ventet. Kontroller den ved simulering (--simulate).</translation>
    </message>
    <message>
        <source>Departure from Hardy-Weinberg</source>
        <translation>Avvik fra Hardy-Weinberg</translation>
    </message>
    <message>
        <source>The tails overlap: their areas add up to %1, but may add up to at most 1.</source>
        <translation>Halene overlapper: arealene er til sammen %1, men kan høyst være 1.</translation>
    </message>
    <message>
        <source>These values give a group a risk of %1. Lower the prevalence, or bring the relative risk closer to 1.</source>
        <translation>Disse verdiene gir en gruppe en risiko på %1. Senk prevalensen, eller sett den relative risikoen nærmere 1.</translation>
    </message>
    <message>
        <source>The exposure and the locus would explain more than all variance. Lower --vg or the relative risk.</source>
        <translation>Eksponeringen og lokuset ville forklare mer enn all varians. Senk --vg eller den relative risikoen.</translation>
    </message>
    <message>
        <source>Cases and controls come from the tails of a trait, or differ from what their exposure predicts.</source>
        <translation>Kasus og kontroller kommer fra halene av en egenskap, eller avviker fra det eksponeringen tilsier.</translation>
    </message>
    <message>
        <source>Two tails</source>
        <translation>To haler</translation>
    </message>
    <message>
        <source>One tail</source>
        <translation>Én hale</translation>
    </message>
    <message>
        <source>Binary exposure</source>
        <translation>Binær eksponering</translation>
    </message>
    <message>
        <source>Continuous exposure</source>
        <translation>Kontinuerlig eksponering</translation>
    </message>
    <message>
        <source>Allele frequency</source>
        <translation>Allelfrekvens</translation>
    </message>
    <message>
        <source>Of the allele that raises the trait.</source>
        <translation>For allelet som øker egenskapen.</translation>
    </message>
    <message>
        <source>Its share of the trait&apos;s variance.</source>
        <translation>Dets andel av egenskapens varians.</translation>
    </message>
    <message>
        <source>Dominance</source>
        <translation>Dominans</translation>
    </message>
    <message>
        <source>−1 is recessive, 0 additive and 1 dominant.</source>
        <translation>−1 er recessiv, 0 additiv og 1 dominant.</translation>
    </message>
    <message>
        <source>The top of the trait for cases (default 0.1), or of the exposure for controls (default 1).</source>
        <translation>Toppen av egenskapen for kasus (standard 0,1), eller av eksponeringen for kontroller (standard 1).</translation>
    </message>
    <message>
        <source>The bottom of the trait for controls (default 0.1), or of the exposure for cases (default 1).</source>
        <translation>Bunnen av egenskapen for kontroller (standard 0,1), eller av eksponeringen for kasus (standard 1).</translation>
    </message>
    <message>
        <source>Prevalence</source>
        <translation>Prevalens</translation>
    </message>
    <message>
        <source>The share of the population that is affected.</source>
        <translation>Andelen av befolkningen som er rammet.</translation>
    </message>
    <message>
        <source>Share exposed</source>
        <translation>Andel eksponerte</translation>
    </message>
    <message>
        <source>Cases are taken from the unexposed, controls from the exposed.</source>
        <translation>Kasus tas fra de ueksponerte, kontroller fra de eksponerte.</translation>
    </message>
    <message>
        <source>Relative risk</source>
        <translation>Relativ risiko</translation>
    </message>
    <message>
        <source>Of the exposed against the unexposed.</source>
        <translation>For de eksponerte mot de ueksponerte.</translation>
    </message>
    <message>
        <source>Its share of the liability&apos;s variance.</source>
        <translation>Dens andel av sårbarhetens varians.</translation>
    </message>
    <message>
        <source>Exposure distribution</source>
        <translation>Eksponeringens fordeling</translation>
    </message>
    <message>
        <source>The shape matters little when the areas are the same.</source>
        <translation>Formen betyr lite når arealene er de samme.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniform</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Ønsket styrke</translation>
    </message>
    <message>
        <source>Solves for the number of people, unless both cases and controls are given.</source>
        <translation>Løser for antall personer, med mindre både kasus og kontroller er oppgitt.</translation>
    </message>
    <message>
        <source>The inbreeding coefficient F. The allelic test is valid only at 0.</source>
        <translation>Innavlskoeffisienten F. Den alleliske testen er bare gyldig ved 0.</translation>
    </message>
    <message>
        <source>Linkage disequilibrium between the tested marker and the causal variant.</source>
        <translation>Koblingsulikevekt mellom den testede markøren og den kausale varianten.</translation>
    </message>
    <message>
        <source>Practically nobody qualifies for this design. Widen the areas, or lower the variances.</source>
        <translation>Praktisk talt ingen oppfyller dette designet. Utvid arealene, eller senk variansene.</translation>
    </message>
    <message>
        <source>Give both --cases and --controls, or neither and a target --power.</source>
        <translation>Oppgi både --cases og --controls, eller ingen av dem og en ønsket --power.</translation>
    </message>
    <message>
        <source>The cheapest area needs a target power, and the two-tail or the continuous-exposure design.</source>
        <translation>Det billigste arealet krever en ønsket styrke, og designet med to haler eller kontinuerlig eksponering.</translation>
    </message>
    <message>
        <source>The name of a number above, such as freq, to compute a curve for.</source>
        <translation>Navnet på et tall ovenfor, for eksempel freq, som det skal beregnes en kurve for.</translation>
    </message>
    <message>
        <source>The area that reaches the target power at the least cost.</source>
        <translation>Arealet som når ønsket styrke til lavest kostnad.</translation>
    </message>
    <message>
        <source>Values of the curve</source>
        <translation>Kurvens verdier</translation>
    </message>
    <message>
        <source>Default: from a fifth of the present value to twice it.</source>
        <translation>Standard: fra en femdel av nåværende verdi til det dobbelte.</translation>
    </message>
    <message>
        <source>The allelic test is not valid away from Hardy-Weinberg equilibrium. Use the trend test.</source>
        <translation>Den alleliske testen er ikke gyldig utenfor Hardy-Weinberg-likevekt. Bruk trendtesten.</translation>
    </message>
    <message>
        <source>No sample of up to %1 people reaches the target: the power stays near %2. Raise --vg.</source>
        <translation>Ingen utvalg på opptil %1 personer når målet: styrken holder seg nær %2. Øk --vg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of this design. Try freq, vg, dominance or upper-area.</source>
        <translation>«%1» er ikke et tall i dette designet. Prøv freq, vg, dominance eller upper-area.</translation>
    </message>
    <message>
        <source>The samples need more people than the cohort has. Make them smaller.</source>
        <translation>Utvalgene trenger flere personer enn kohorten har. Gjør dem mindre.</translation>
    </message>
    <message>
        <source>How many traits share the budget.</source>
        <translation>Hvor mange egenskaper som deler budsjettet.</translation>
    </message>
    <message>
        <source>Between any two of the traits.</source>
        <translation>Mellom to vilkårlige av egenskapene.</translation>
    </message>
    <message>
        <source>How many to take from the upper tail of each trait.</source>
        <translation>Hvor mange som tas fra øvre hale av hver egenskap.</translation>
    </message>
    <message>
        <source>Effect on a second trait</source>
        <translation>Effekt på en annen egenskap</translation>
    </message>
    <message>
        <source>People in a simulated cohort</source>
        <translation>Personer i en simulert kohort</translation>
    </message>
    <message>
        <source>%1 residual extremes match %2 random people.</source>
        <translation>%1 med ekstrem residual tilsvarer %2 tilfeldige personer.</translation>
    </message>
    <message>
        <source>%1 trait extremes match %2 random people.</source>
        <translation>%1 med ekstrem egenskap tilsvarer %2 tilfeldige personer.</translation>
    </message>
    <message>
        <source>%1 loses to random sampling: %2 people buy the power of %3 random ones.</source>
        <translation>%1 taper mot tilfeldig utvalg: %2 personer gir samme styrke som %3 tilfeldige.</translation>
    </message>
    <message>
        <source>There are %1 allele frequencies for %2 groups (%3). Give one frequency, or one for each level of --groups.</source>
        <translation>Det er %1 allelfrekvenser for %2 grupper (%3). Oppgi én frekvens, eller én for hvert nivå av --groups.</translation>
    </message>
    <message>
        <source>A described cohort takes one allele frequency, or two for the levels of its first binary covariate.</source>
        <translation>En beskrevet kohort tar én allelfrekvens, eller to for nivåene av den første binære kovariaten.</translation>
    </message>
    <message>
        <source>A number such as 0.05, or exome-wide (2.5e-6), or genome-wide (5e-8).</source>
        <translation>Et tall som 0,05, eller exome-wide (2,5e-6), eller genome-wide (5e-8).</translation>
    </message>
    <message>
        <source>one test</source>
        <translation>én test</translation>
    </message>
    <message>
        <source>exome-wide</source>
        <translation>hele eksomet</translation>
    </message>
    <message>
        <source>genome-wide</source>
        <translation>hele genomet</translation>
    </message>
    <message>
        <source>One frequency, or one for each group.</source>
        <translation>Én frekvens, eller én for hver gruppe.</translation>
    </message>
    <message>
        <source>Effect per allele</source>
        <translation>Effekt per allel</translation>
    </message>
    <message>
        <source>or variance explained</source>
        <translation>eller forklart varians</translation>
    </message>
    <message>
        <source>People in the cohort</source>
        <translation>Personer i kohorten</translation>
    </message>
    <message>
        <source>The size of a cohort that has no data yet.</source>
        <translation>Størrelsen på en kohort som ennå ikke har data.</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>Residual-SD</translation>
    </message>
    <message>
        <source>The trait&apos;s spread once the covariates are allowed for.</source>
        <translation>Egenskapens spredning når det er justert for kovariatene.</translation>
    </message>
    <message>
        <source>normal:SD:EFFECT or binary:P:EFFECT, one for each covariate.</source>
        <translation>normal:SD:EFFEKT eller binary:P:EFFEKT, én for hver kovariat.</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; cannot be read. Write normal:SD:EFFECT or binary:P:EFFECT.</source>
        <translation>Kovariaten «%1» kan ikke leses. Skriv normal:SD:EFFEKT eller binary:P:EFFEKT.</translation>
    </message>
    <message>
        <source>A described cohort takes at most six binary covariates. Describe the others as one normal covariate.</source>
        <translation>En beskrevet kohort tar høyst seks binære kovariater. Beskriv de andre som én normalfordelt kovariat.</translation>
    </message>
    <message>
        <source>What it costs to recruit and measure one person.</source>
        <translation>Hva det koster å rekruttere og måle én person.</translation>
    </message>
    <message>
        <source>What it costs to genotype one person.</source>
        <translation>Hva det koster å genotype én person.</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Variants in the gene</source>
        <translation>Varianter i genet</translation>
    </message>
    <message>
        <source>How many rare variants a simulated gene has.</source>
        <translation>Hvor mange sjeldne varianter et simulert gen har.</translation>
    </message>
    <message>
        <source>The share of the variants that affect the trait.</source>
        <translation>Andelen av variantene som påvirker egenskapen.</translation>
    </message>
    <message>
        <source>The share of the causal variants that lower the trait.</source>
        <translation>Andelen av de kausale variantene som senker egenskapen.</translation>
    </message>
    <message>
        <source>A causal variant&apos;s effect is c × |log10 MAF|, in units of the trait.</source>
        <translation>En kausal variants effekt er c × |log10 MAF|, i egenskapens enheter.</translation>
    </message>
    <message>
        <source>Genes from a genotype file</source>
        <translation>Gener fra en genotypefil</translation>
    </message>
    <message>
        <source>Resamples genes from these genotypes, in place of a simulated frequency spectrum.</source>
        <translation>Trekker gener fra disse genotypene, i stedet for et simulert frekvensspekter.</translation>
    </message>
    <message>
        <source>%1 has only %2 variants with a frequency up to %3. Use smaller genes, or raise --max-maf.</source>
        <translation>%1 har bare %2 varianter med frekvens opptil %3. Bruk mindre gener, eller øk --max-maf.</translation>
    </message>
    <message>
        <source>%1 is not a chunk. Merge only the tables that --chunk wrote.</source>
        <translation>%1 er ikke en del. Slå bare sammen tabellene som --chunk skrev.</translation>
    </message>
    <message>
        <source>Name the tables of results.</source>
        <translation>Oppgi resultattabellene.</translation>
    </message>
    <message>
        <source>Chunk %1 is given twice, as %2 and %3. Name each chunk once.</source>
        <translation>Del %1 er oppgitt to ganger, som %2 og %3. Oppgi hver del én gang.</translation>
    </message>
    <message>
        <source>Of %1 chunks, these are missing: %2. Run them and merge again.</source>
        <translation>Av %1 deler mangler disse: %2. Kjør dem og slå sammen på nytt.</translation>
    </message>
    <message>
        <source>%1 is named twice, which would count its people twice. Name each table once.</source>
        <translation>%1 er oppgitt to ganger, så personene ville telles dobbelt. Oppgi hver tabell én gang.</translation>
    </message>
    <message>
        <source>%1: %2 variants, %3 with their alleles swapped.</source>
        <translation>%1: %2 varianter, %3 med ombyttede alleler.</translation>
    </message>
    <message>
        <source>No table has a result for the variant &quot;%1&quot;. Check its ID.</source>
        <translation>Ingen tabell har et resultat for varianten «%1». Kontroller ID-en.</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>Samlet</translation>
    </message>
    <message>
        <source>%1, line %2: the row is cut short, or its p-value cannot be read. Run the analysis again.</source>
        <translation>%1, linje %2: raden er avkortet, eller p-verdien kan ikke leses. Kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation>Simulerte studier</translation>
    </message>
    <message>
        <source>Each one selects and tests as a real study would.</source>
        <translation>Hver av dem velger og tester slik en virkelig studie ville gjort.</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Cohort table</source>
        <translation>Kohorttabell</translation>
    </message>
    <message>
        <source>One row per person: CSV, TSV, .xlsx, SPSS, Stata or SAS.</source>
        <translation>Én rad per person: CSV, TSV, .xlsx, SPSS, Stata eller SAS.</translation>
    </message>
    <message>
        <source>Further tables with more columns for the same people.</source>
        <translation>Flere tabeller med flere kolonner for de samme personene.</translation>
    </message>
    <message>
        <source>One number or several. Leave it out to solve for it.</source>
        <translation>Ett tall eller flere. La det stå tomt for å løse for det.</translation>
    </message>
    <message>
        <source>as designed</source>
        <translation>som i designet</translation>
    </message>
    <message>
        <source>Solves for the number of people, or, when that is given, for the smallest effect.</source>
        <translation>Løser for antall personer, eller, når det er oppgitt, for minste effekt.</translation>
    </message>
    <message>
        <source>Share from the lower tail</source>
        <translation>Andel fra nedre hale</translation>
    </message>
    <message>
        <source>Best split</source>
        <translation>Beste fordeling</translation>
    </message>
    <message>
        <source>Divides the people between the tails for the most power, which matters for a skewed trait.</source>
        <translation>Fordeler personene mellom halene for mest styrke, noe som betyr mye for en skjev egenskap.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budsjett</translation>
    </message>
    <message>
        <source>Finds the most power for this sum. Leave it out to find the least cost for the target power.</source>
        <translation>Finner mest styrke for denne summen. La det stå tomt for å finne laveste kostnad for ønsket styrke.</translation>
    </message>
    <message>
        <source>Tables to combine</source>
        <translation>Tabeller som slås sammen</translation>
    </message>
    <message>
        <source>One scan table for each cohort.</source>
        <translation>Én skanningstabell for hver kohort.</translation>
    </message>
    <message>
        <source>%1 was saved by Tailwise %2 in format version %3, which is newer than this release reads (%4). Update Tailwise.</source>
        <translation>%1 ble lagret av Tailwise %2 i formatversjon %3, som er nyere enn denne utgaven leser (%4). Oppdater Tailwise.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not the kind of file that its name says. Use another copy.</source>
        <translation>%1 er skadet, eller er ikke den filtypen navnet sier. Bruk en annen kopi.</translation>
    </message>
    <message>
        <source>The study&apos;s results could not be opened. %1</source>
        <translation>Studiens resultater kunne ikke åpnes. %1</translation>
    </message>
    <message>
        <source>%1 is larger than the limit: %2 GB unpacked, and %3 times its packed size. Keep only the columns you need.</source>
        <translation>%1 er større enn grensen: %2 GB utpakket, og %3 ganger pakket størrelse. Behold bare kolonnene du trenger.</translation>
    </message>
    <message>
        <source>%1 could not be packed: a part exceeds the limit of %2 GB. Keep only the columns you need.</source>
        <translation>%1 kunne ikke pakkes: en del overskrider grensen på %2 GB. Behold bare kolonnene du trenger.</translation>
    </message>
    <message>
        <source>%1, line %2: the table exceeds the limits of %3 rows, %4 columns or %5 cells. Keep only what you need.</source>
        <translation>%1, linje %2: tabellen overskrider grensene på %3 rader, %4 kolonner eller %5 celler. Behold bare det du trenger.</translation>
    </message>
    <message>
        <source>%1 holds no table. Choose a file with a header and one row per person.</source>
        <translation>%1 inneholder ingen tabell. Velg en fil med overskrift og én rad per person.</translation>
    </message>
    <message>
        <source>%1: skipped the lines above the header, which is on line %2.</source>
        <translation>%1: hoppet over linjene over overskriften, som står på linje %2.</translation>
    </message>
    <message>
        <source>%1, line %2: the row has %3 cells, but the header has %4. Correct the row, quote text that holds the separator, or choose the separator (--separator).</source>
        <translation>%1, linje %2: raden har %3 celler, men overskriften har %4. Rett raden, sett anførselstegn rundt tekst med skilletegnet, eller velg skilletegnet (--separator).</translation>
    </message>
    <message>
        <source>%1: skipped empty rows (%2) and empty columns (%3).</source>
        <translation>%1: hoppet over tomme rader (%2) og tomme kolonner (%3).</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; is not a number like the others. Correct the cell, declare it a missing-value code (--missing), or declare the column categorical (--categorical).</source>
        <translation>%1: «%2» i kolonnen «%3» er ikke et tall slik de andre er. Rett cellen, oppgi den som kode for manglende (--missing), eller oppgi kolonnen som kategorisk (--categorical).</translation>
    </message>
    <message>
        <source>%1: the comma of &quot;%2&quot; in the column &quot;%3&quot; could mark decimals or thousands. Choose the decimal mark (--decimal).</source>
        <translation>%1: kommaet i «%2» i kolonnen «%3» kan markere desimaler eller tusener. Velg desimaltegnet (--decimal).</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; needs a whole number, not &quot;%3&quot;. Correct the cell.</source>
        <translation>%1: kolonnen «%2» trenger et heltall, ikke «%3». Rett cellen.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Try UTF-8, UTF-16 or Windows-1252.</source>
        <translation>Tegnkodingen «%1» er ukjent. Prøv UTF-8, UTF-16 eller Windows-1252.</translation>
    </message>
    <message>
        <source>%1 is not a table that can be read. Save it as CSV, TSV, .xlsx, or an SPSS, Stata or SAS file.</source>
        <translation>%1 er ikke en tabell som kan leses. Lagre den som CSV, TSV, .xlsx, eller en SPSS-, Stata- eller SAS-fil.</translation>
    </message>
    <message>
        <source>%1, line %2: the text is not valid %3. Choose the encoding (--encoding), or save the file as UTF-8.</source>
        <translation>%1, linje %2: teksten er ikke gyldig %3. Velg tegnkodingen (--encoding), eller lagre filen som UTF-8.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made (%2). Choose another place.</source>
        <translation>Mappen %1 kan ikke lages (%2). Velg et annet sted.</translation>
    </message>
    <message>
        <source>There is no file %1. Check its name and folder.</source>
        <translation>Det finnes ingen fil %1. Kontroller navnet og mappen.</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a file in it.</source>
        <translation>%1 er en mappe. Velg en fil i den.</translation>
    </message>
    <message>
        <source>%1 cannot be read. Check its permissions.</source>
        <translation>%1 kan ikke leses. Kontroller tillatelsene.</translation>
    </message>
    <message>
        <source>%1 is also an input or another output, and would be overwritten. Choose another name.</source>
        <translation>%1 er også inndata eller andre utdata, og ville bli overskrevet. Velg et annet navn.</translation>
    </message>
    <message>
        <source>%1 could not be written (%2). Choose a folder that exists, is writable and has room. Any earlier file is unchanged.</source>
        <translation>%1 kunne ikke skrives (%2). Velg en mappe som finnes, er skrivbar og har plass. En eventuell tidligere fil er uendret.</translation>
    </message>
    <message>
        <source>%1: the ID column &quot;%2&quot; is empty. Fill in the ID or remove the row.</source>
        <translation>%1: ID-kolonnen «%2» er tom. Fyll inn ID-en eller fjern raden.</translation>
    </message>
    <message>
        <source>People with no row in %1: %2 (%3).</source>
        <translation>Personer uten rad i %1: %2 (%3).</translation>
    </message>
    <message>
        <source>Both tables have a column &quot;%1&quot;. The one from %2 is now called &quot;%3&quot;.</source>
        <translation>Begge tabellene har en kolonne «%1». Den fra %2 heter nå «%3».</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Ark</translation>
    </message>
    <message>
        <source>The name or number of a workbook&apos;s sheet. Default: the first with data.</source>
        <translation>Navnet på eller nummeret til et ark i arbeidsboken. Standard: det første med data.</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Skilletegn</translation>
    </message>
    <message>
        <source>What stands between the cells of a text file.</source>
        <translation>Det som står mellom cellene i en tekstfil.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Finn automatisk</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Loddrett strek</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Mellomrom</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Desimaltegn</translation>
    </message>
    <message>
        <source>Settles numbers such as 1,234 that can be read in two ways.</source>
        <translation>Avgjør tall som 1,234, som kan leses på to måter.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punktum</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>Overskriftslinje</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Tegnkoding</translation>
    </message>
    <message>
        <source>Such as UTF-8 or Windows-1252. Default: detected.</source>
        <translation>For eksempel UTF-8 eller Windows-1252. Standard: finnes automatisk.</translation>
    </message>
    <message>
        <source>%1 is an old or password-protected Excel file. Save it as an unprotected .xlsx or as CSV.</source>
        <translation>%1 er en gammel eller passordbeskyttet Excel-fil. Lagre den som ubeskyttet .xlsx eller som CSV.</translation>
    </message>
    <message>
        <source>%1 needs a column headed IID or ID. Add that heading above the IDs.</source>
        <translation>%1 trenger en kolonne med overskriften IID eller ID. Legg til den overskriften over ID-ene.</translation>
    </message>
    <message>
        <source>Only some values of &quot;%1&quot; have labels (%2), so it keeps its numbers. If these mean &quot;missing&quot;, declare them (--missing).</source>
        <translation>Bare noen verdier av «%1» har etiketter (%2), så den beholder tallene. Hvis disse betyr «mangler», oppgi dem (--missing).</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds more than 4 GB of text. Leave it out of the file.</source>
        <translation>Kolonnen «%1» inneholder mer enn 4 GB tekst. Ta den ut av filen.</translation>
    </message>
    <message>
        <source>%1 has more than one column that matches &quot;%2&quot; (&quot;%3&quot; and &quot;%4&quot;). Rename one of them.</source>
        <translation>%1 har mer enn én kolonne som passer til «%2» («%3» og «%4»). Gi én av dem nytt navn.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest names are: %3.</source>
        <translation>%1 har ingen kolonne «%2». De nærmeste navnene er: %3.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linje %2</translation>
    </message>
    <message>
        <source>%1, line %2: a double quote is opened and never closed. Close or remove it.</source>
        <translation>%1, linje %2: et anførselstegn åpnes og lukkes aldri. Lukk eller fjern det.</translation>
    </message>
    <message>
        <source>%1 is not UTF-8 and was read as %2. If letters look wrong, choose the encoding (--encoding).</source>
        <translation>%1 er ikke UTF-8 og ble lest som %2. Hvis bokstaver ser feil ut, velg tegnkodingen (--encoding).</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Choose one of: %3.</source>
        <translation>%1 har ikke noe ark «%2». Velg ett av: %3.</translation>
    </message>
    <message>
        <source>%1: read the sheet &quot;%2&quot;, one of: %3. Choose another with --sheet.</source>
        <translation>%1: leste arket «%2», ett av: %3. Velg et annet med --sheet.</translation>
    </message>
    <message>
        <source>%1: a workbook holds at most %2 rows. Write a .tsv or .csv file instead.</source>
        <translation>%1: en arbeidsbok rommer høyst %2 rader. Skriv en .tsv- eller .csv-fil i stedet.</translation>
    </message>
    <message>
        <source>%1 holds names that a spreadsheet would take for formulas (%2). For a spreadsheet, export .xlsx, where they stay text.</source>
        <translation>%1 inneholder navn som et regneark ville ta for formler (%2). For et regneark, eksporter .xlsx, der de forblir tekst.</translation>
    </message>
    <message>
        <source>There are no genotypes at %1. If they have moved, choose them again (--genotypes).</source>
        <translation>Det er ingen genotyper i %1. Hvis de er flyttet, velg dem på nytt (--genotypes).</translation>
    </message>
    <message>
        <source>A model of --expensive columns is one fit and has no chunks.</source>
        <translation>En modell av kolonner fra --expensive er én tilpasning og har ingen deler.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>What the cluster runs, with the study&apos;s settings.</source>
        <translation>Det klyngen kjører, med studiens innstillinger.</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gener</translation>
    </message>
    <message>
        <source>Exact tests</source>
        <translation>Eksakte tester</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Estimater</translation>
    </message>
    <message>
        <source>How many jobs the work is split into.</source>
        <translation>Hvor mange jobber arbeidet deles i.</translation>
    </message>
    <message>
        <source>The workflow is in %1. Run it there with &quot;snakemake --profile slurm&quot;; the genotypes must stay at the same relative path.</source>
        <translation>Arbeidsflyten ligger i %1. Kjør den der med «snakemake --profile slurm»; genotypene må bli på samme relative sti.</translation>
    </message>
    <message>
        <source>How many people to simulate.</source>
        <translation>Hvor mange personer som simuleres.</translation>
    </message>
    <message>
        <source>How many variants to simulate.</source>
        <translation>Hvor mange varianter som simuleres.</translation>
    </message>
    <message>
        <source>Only a case-cohort design has a summary and an overlap of its plan.</source>
        <translation>Bare et kasus-kohort-design har et sammendrag og en overlapp av planen.</translation>
    </message>
    <message>
        <source>The %1 people with the lowest and the %2 with the highest residuals were selected for genotyping (Bjørnland et al., Statistics in Medicine 2018).</source>
        <translation>De %1 personene med lavest og de %2 med høyest residual ble valgt til genotyping (Bjørnland m.fl., Statistics in Medicine 2018).</translation>
    </message>
    <message>
        <source>The %1 people with the lowest and the %2 with the highest values of the trait were selected for genotyping.</source>
        <translation>De %1 personene med lavest og de %2 med høyest verdi av egenskapen ble valgt til genotyping.</translation>
    </message>
    <message>
        <source>The %1 people below and the %2 above their individual thresholds were selected for genotyping.</source>
        <translation>De %1 personene under og de %2 over sine individuelle terskler ble valgt til genotyping.</translation>
    </message>
    <message>
        <source>A random reference sample of %1 people, and %2 more from the tails of the traits in the plan, were selected for genotyping in a case-cohort design.</source>
        <translation>Et tilfeldig referanseutvalg på %1 personer, og %2 til fra halene av egenskapene i planen, ble valgt til genotyping i et kasus-kohort-design.</translation>
    </message>
    <message>
        <source>PLINK keep list</source>
        <translation>PLINK keep-liste</translation>
    </message>
    <message>
        <source>For plink --keep.</source>
        <translation>For plink --keep.</translation>
    </message>
    <message>
        <source>Family ID 0 in the keep list</source>
        <translation>Familie-ID 0 i keep-listen</translation>
    </message>
    <message>
        <source>For genotypes without family IDs, such as PLINK 2 imports from a VCF.</source>
        <translation>For genotyper uten familie-ID-er, slik PLINK 2 importerer fra en VCF.</translation>
    </message>
    <message>
        <source>bcftools sample list</source>
        <translation>Prøveliste for bcftools</translation>
    </message>
    <message>
        <source>For bcftools view -S.</source>
        <translation>For bcftools view -S.</translation>
    </message>
    <message>
        <source>Reserve list</source>
        <translation>Reserveliste</translation>
    </message>
    <message>
        <source>Ranked stand-ins for failed samples.</source>
        <translation>Rangerte reserver for mislykkede prøver.</translation>
    </message>
    <message>
        <source>Plate manifest</source>
        <translation>Platemanifest</translation>
    </message>
    <message>
        <source>PLATE WELL IID GROUP, balanced across plates.</source>
        <translation>PLATE WELL IID GROUP, balansert mellom platene.</translation>
    </message>
    <message>
        <source>Blinded manifest</source>
        <translation>Blindet manifest</translation>
    </message>
    <message>
        <source>The plate manifest without trait or tail.</source>
        <translation>Platemanifestet uten egenskap eller hale.</translation>
    </message>
    <message>
        <source>People left out</source>
        <translation>Utelatte personer</translation>
    </message>
    <message>
        <source>Everyone outside the model, with the reason.</source>
        <translation>Alle utenfor modellen, med grunn.</translation>
    </message>
    <message>
        <source>Plan summary</source>
        <translation>Plansammendrag</translation>
    </message>
    <message>
        <source>Design N, achieved N and threshold for each row of a plan.</source>
        <translation>Planlagt N, oppnådd N og terskel for hver rad i en plan.</translation>
    </message>
    <message>
        <source>Plan overlap</source>
        <translation>Planoverlapp</translation>
    </message>
    <message>
        <source>How many people are extreme for each pair of a plan&apos;s rows.</source>
        <translation>Hvor mange som er ekstreme for hvert par av planens rader.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Pakke</translation>
    </message>
    <message>
        <source>A zip with all lists and a report.</source>
        <translation>En zip med alle lister og en rapport.</translation>
    </message>
    <message>
        <source>Choose a design that selects people (--design).</source>
        <translation>Velg et design som velger personer (--design).</translation>
    </message>
    <message>
        <source>The trait %1 was available, with all covariates, for %2 people.</source>
        <translation>Egenskapen %1 var tilgjengelig, med alle kovariater, for %2 personer.</translation>
    </message>
    <message>
        <source>It was log-transformed.</source>
        <translation>Den ble log-transformert.</translation>
    </message>
    <message>
        <source>It was transformed to normal scores by rank.</source>
        <translation>Den ble transformert til normalskårer etter rang.</translation>
    </message>
    <message>
        <source>It was standardised within each level of %1.</source>
        <translation>Den ble standardisert innen hvert nivå av %1.</translation>
    </message>
    <message>
        <source>It was adjusted for %1 by least squares (R² = %2).</source>
        <translation>Den ble justert for %1 ved minste kvadraters metode (R² = %2).</translation>
    </message>
    <message>
        <source>People with a residual beyond %1 SD were left out.</source>
        <translation>Personer med residual utenfor %1 SD ble utelatt.</translation>
    </message>
    <message>
        <source>Selection was stratified by %1.</source>
        <translation>Utvelgelsen ble stratifisert etter %1.</translation>
    </message>
    <message>
        <source>No two selected people have a kinship above %1.</source>
        <translation>Ingen to valgte personer har slektskap over %1.</translation>
    </message>
    <message>
        <source>The selection was made with Tailwise %1 (seed %2).</source>
        <translation>Utvelgelsen ble gjort med Tailwise %1 (frø %2).</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versjon</translation>
    </message>
    <message>
        <source>SHA-256 of %1</source>
        <translation>SHA-256 for %1</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Kommando</translation>
    </message>
    <message>
        <source>%1 does not reach the target with any number of people.</source>
        <translation>%1 når ikke målet med noe antall personer.</translation>
    </message>
    <message>
        <source>%1: the test could not be done in %2 of %3 simulated studies, which count as not significant.</source>
        <translation>%1: testen kunne ikke utføres i %2 av %3 simulerte studier, som regnes som ikke signifikante.</translation>
    </message>
    <message>
        <source>With no effect, the rates are type-1 errors.</source>
        <translation>Uten effekt er ratene type 1-feil.</translation>
    </message>
    <message>
        <source>No cohort of any size reaches the target. Choose an effect other than 0.</source>
        <translation>Ingen kohort av noen størrelse når målet. Velg en annen effekt enn 0.</translation>
    </message>
    <message>
        <source>Simulating the study&apos;s plan on %1 people of the cohort.</source>
        <translation>Simulerer studiens plan på %1 personer fra kohorten.</translation>
    </message>
    <message>
        <source>Simulating %1 described traits with SD 1 in %2 people.</source>
        <translation>Simulerer %1 beskrevne egenskaper med SD 1 hos %2 personer.</translation>
    </message>
    <message>
        <source>Both designs genotype %1 people in all. Separate tails give each trait %2 of them.</source>
        <translation>Begge design genotyper %1 personer i alt. Separate haler gir hver egenskap %2 av dem.</translation>
    </message>
    <message>
        <source>Choose the cohort table (--cohort), or a study (--study).</source>
        <translation>Velg kohorttabellen (--cohort), eller en studie (--study).</translation>
    </message>
    <message>
        <source>%1 has no ending for a picture. End the name in .png, .svg or .pdf.</source>
        <translation>%1 har ingen endelse for et bilde. Avslutt navnet med .png, .svg eller .pdf.</translation>
    </message>
    <message>
        <source>%1 has no p-values to plot. Its NOTE column says why.</source>
        <translation>%1 har ingen p-verdier å tegne. NOTE-kolonnen sier hvorfor.</translation>
    </message>
    <message>
        <source>%1 has no results in %2. Choose another region.</source>
        <translation>%1 har ingen resultater i %2. Velg et annet område.</translation>
    </message>
    <message>
        <source>%1 has no position. Choose another variant.</source>
        <translation>%1 har ingen posisjon. Velg en annen variant.</translation>
    </message>
    <message>
        <source>The table of results</source>
        <translation>Resultattabellen</translation>
    </message>
    <message>
        <source>There is not enough memory. Use a smaller input, or a larger computer.</source>
        <translation>Det er ikke nok minne. Bruk mindre inndata, eller en større maskin.</translation>
    </message>
    <message>
        <source>The list is locked because it has gone to the lab. Unlock it on the Design page to change it.</source>
        <translation>Listen er låst fordi den er sendt til laboratoriet. Lås den opp på Design-siden for å endre den.</translation>
    </message>
    <message>
        <source>This command needs the study&apos;s own list or plan. Save the study first.</source>
        <translation>Denne kommandoen trenger studiens egen liste eller plan. Lagre studien først.</translation>
    </message>
    <message>
        <source>The Power page has a tab of its own for this design.</source>
        <translation>Styrke-siden har en egen fane for dette designet.</translation>
    </message>
    <message>
        <source>Mark the failed samples in the list first.</source>
        <translation>Merk de mislykkede prøvene i listen først.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurver</translation>
    </message>
    <message>
        <source>Click a point of a curve to adopt that design.</source>
        <translation>Klikk på et punkt på en kurve for å bruke det designet.</translation>
    </message>
    <message>
        <source>Power by people genotyped</source>
        <translation>Styrke etter antall genotypede</translation>
    </message>
    <message>
        <source>Power by effect</source>
        <translation>Styrke etter effekt</translation>
    </message>
    <message>
        <source>Power by allele frequency</source>
        <translation>Styrke etter allelfrekvens</translation>
    </message>
    <message>
        <source>Standard error by people genotyped</source>
        <translation>Standardfeil etter antall genotypede</translation>
    </message>
    <message>
        <source>Show all tests</source>
        <translation>Vis alle tester</translation>
    </message>
    <message>
        <source>Otherwise each design is shown with its usual test.</source>
        <translation>Ellers vises hvert design med sin vanlige test.</translation>
    </message>
    <message>
        <source>Press Simulate to compare one case-cohort sample for all traits with separate tails for each.</source>
        <translation>Trykk Simuler for å sammenligne ett kasus-kohort-utvalg for alle egenskaper med separate haler for hver.</translation>
    </message>
    <message>
        <source>Choose the tables to combine first.</source>
        <translation>Velg tabellene som skal slås sammen først.</translation>
    </message>
    <message>
        <source>A command plots a file. Save the table of results first.</source>
        <translation>En kommando tegner fra en fil. Lagre resultattabellen først.</translation>
    </message>
    <message>
        <source>This tab has no plot. Choose another one.</source>
        <translation>Denne fanen har ikke noe plott. Velg en annen.</translation>
    </message>
    <message>
        <source>no calls in one group</source>
        <translation>ingen avlesninger i én gruppe</translation>
    </message>
    <message>
        <source>no calls</source>
        <translation>ingen avlesninger</translation>
    </message>
    <message>
        <source>monomorphic among the analysed</source>
        <translation>monomorf blant de analyserte</translation>
    </message>
    <message>
        <source>few carriers: use an exact test</source>
        <translation>få bærere: bruk en eksakt test</translation>
    </message>
    <message>
        <source>no variants in the genotypes</source>
        <translation>ingen varianter i genotypene</translation>
    </message>
    <message>
        <source>no variant varies and passes the filters</source>
        <translation>ingen variant varierer og består filtrene</translation>
    </message>
    <message>
        <source>too many variants: split the set</source>
        <translation>for mange varianter: del opp settet</translation>
    </message>
    <message>
        <source>explained by the covariates</source>
        <translation>forklart av kovariatene</translation>
    </message>
    <message>
        <source>the null model with this variant does not converge</source>
        <translation>nullmodellen med denne varianten konvergerer ikke</translation>
    </message>
    <message>
        <source>constant among the measured</source>
        <translation>konstant blant de målte</translation>
    </message>
    <message>
        <source>no carriers or no calls in one group</source>
        <translation>ingen bærere eller ingen avlesninger i én gruppe</translation>
    </message>
    <message>
        <source>too many tables to enumerate</source>
        <translation>for mange tabeller å telle opp</translation>
    </message>
    <message>
        <source>no study has a result</source>
        <translation>ingen studie har et resultat</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, only one person has each of these values: %2. Such a person&apos;s residual is 0. Check the spelling, or merge them with another value.</source>
        <translation>I kolonnen «%1» har bare én person hver av disse verdiene: %2. En slik persons residual er 0. Kontroller stavemåten, eller slå dem sammen med en annen verdi.</translation>
    </message>
    <message>
        <source>Hardly anyone in one group is expected to have a genotype, so the genotypic and allelic power may be far off. Rely on the trend test.</source>
        <translation>Nesten ingen i den ene gruppen ventes å ha en av genotypene, så genotypisk og allelisk styrke kan være langt unna. Stol på trendtesten.</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>nedre</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>øvre</translation>
    </message>
    <message>
        <source>random</source>
        <translation>tilfeldig</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>referanse</translation>
    </message>
    <message>
        <source>case</source>
        <translation>kasus</translation>
    </message>
    <message>
        <source>control</source>
        <translation>kontroll</translation>
    </message>
    <message>
        <source>The robust test has nothing to go on, because the covariates explain the trait among the analysed people. The %1 test is used in its place.</source>
        <translation>Den robuste testen har ingenting å gå etter, fordi kovariatene forklarer egenskapen blant de analyserte. Testen %1 brukes i stedet.</translation>
    </message>
    <message>
        <source>The genotyped people are more extreme than the cohort, so the %1 test, which assumes a random sample, is not valid. Give the design that was used, or use the robust test.</source>
        <translation>De genotypede er mer ekstreme enn kohorten, så testen %1, som forutsetter et tilfeldig utvalg, er ikke gyldig. Oppgi designet som ble brukt, eller bruk den robuste testen.</translation>
    </message>
    <message>
        <source>The all-case test lets allele frequencies differ only between its groups. A continuous covariate that is related to the genotype, as ancestry is, confounds it and gives false discoveries. Here that could be: %1. The robust test allows for it (--test robust).</source>
        <translation>Helkohorttesten lar allelfrekvensene variere bare mellom gruppene sine. En kontinuerlig kovariat som henger sammen med genotypen, slik avstamning gjør, konfunderer den og gir falske funn. Her kan det være: %1. Den robuste testen tar hensyn til dette (--test robust).</translation>
    </message>
    <message>
        <source>Relatives and ancestry are allowed for, so the likely cause is a trait that many variants affect. To rule out lab errors, run the genotype checks (tailwise qc).</source>
        <translation>Det er tatt hensyn til slektskap og avstamning, så den sannsynlige årsaken er en egenskap som mange varianter påvirker. Kjør genotypekontrollene for å utelukke laboratoriefeil (tailwise qc).</translation>
    </message>
    <message>
        <source>Relatives or ancestry may be the cause, unless these variants were chosen for their effect. Give genotypes from the whole genome (--genotypes), or components from elsewhere (--sample-covariates).</source>
        <translation>Slektskap eller avstamning kan være årsaken, med mindre variantene ble valgt for effekten sin. Oppgi genotyper fra hele genomet (--genotypes), eller komponenter fra en annen kilde (--sample-covariates).</translation>
    </message>
    <message>
        <source>The likely cause is ancestry or relatives. Set &quot;Relatives and ancestry&quot; to principal components (--structure components).</source>
        <translation>Den sannsynlige årsaken er avstamning eller slektskap. Sett «Slektskap og avstamning» til prinsipalkomponenter (--structure components).</translation>
    </message>
    <message>
        <source>The likely cause is relatives, or a trait that many variants affect. Run the genotype checks (tailwise qc), and leave out one of each pair of relatives (--leave-out).</source>
        <translation>Den sannsynlige årsaken er slektskap, eller en egenskap som mange varianter påvirker. Kjør genotypekontrollene (tailwise qc), og utelat én fra hvert par av slektninger (--leave-out).</translation>
    </message>
    <message>
        <source>The likely cause is relatives, ancestry or a trait that is not normal, none of which the %1 test fully allows for. Set &quot;Test&quot; to robust (--test robust).</source>
        <translation>Den sannsynlige årsaken er slektskap, avstamning eller en egenskap som ikke er normalfordelt. Testen %1 tar ikke fullt hensyn til noe av dette. Sett «Test» til robust (--test robust).</translation>
    </message>
    <message>
        <source>The likely cause is relatives or ancestry, which were ignored. Set &quot;Relatives and ancestry&quot; to decide from the genotypes (--structure auto).</source>
        <translation>Den sannsynlige årsaken er slektskap eller avstamning, som ble ignorert. Sett «Slektskap og avstamning» til å avgjøres ut fra genotypene (--structure auto).</translation>
    </message>
    <message>
        <source>The likely cause is relatives or finer ancestry than the components show, or else a trait that many variants affect. Set &quot;Relatives and ancestry&quot; to the mixed model (--structure mixed).</source>
        <translation>Den sannsynlige årsaken er slektskap eller finere avstamning enn komponentene viser, eller en egenskap som mange varianter påvirker. Sett «Slektskap og avstamning» til blandet modell (--structure mixed).</translation>
    </message>
    <message>
        <source>There are too few common variants for a genomic control λ.</source>
        <translation>Det er for få vanlige varianter til å beregne genomisk kontroll-λ.</translation>
    </message>
    <message>
        <source>Genomic control λ is %1, well above 1. %2</source>
        <translation>Genomisk kontroll-λ er %1, godt over 1. %2</translation>
    </message>
    <message>
        <source>Relatives, ancestry or batches may inflate the p-values, and so does a trait that many variants affect. The robust test allows for the first two (--test robust).</source>
        <translation>Slektskap, avstamning eller batcher kan gi for små p-verdier, og det gjør også en egenskap som mange varianter påvirker. Den robuste testen tar hensyn til de to første (--test robust).</translation>
    </message>
    <message>
        <source>In the mixed model, kinship accounts for %1% of the variance among the analysed people.</source>
        <translation>I den blandede modellen står slektskap for %1&#xa0;% av variansen blant de analyserte.</translation>
    </message>
    <message>
        <source>Nearly all common variants lie on one chromosome, which therefore stays in the mixed model. That costs power: give the genotypes of all chromosomes (--genotypes).</source>
        <translation>Nesten alle vanlige varianter ligger på ett kromosom, som derfor blir værende i den blandede modellen. Det koster styrke: oppgi genotypene for alle kromosomer (--genotypes).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not vary among the analysed people. Choose another column (--interaction).</source>
        <translation>«%1» varierer ikke blant de analyserte. Velg en annen kolonne (--interaction).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two values, so BETA is the log odds ratio of the higher one.</source>
        <translation>«%1» har to verdier, så BETA er log-oddsratioen for den høyeste.</translation>
    </message>
    <message>
        <source>Variants with fewer than %1 copies of the minor allele: %2. Their asymptotic p-values are doubtful. Use the robust test (--test robust), the exact AU likelihood-ratio test (tailwise exact) or a gene-level test (tailwise sets).</source>
        <translation>Varianter med færre enn %1 kopier av det sjeldneste allelet: %2. De asymptotiske p-verdiene deres er tvilsomme. Bruk den robuste testen (--test robust), den eksakte AU-sannsynlighetskvotetesten (tailwise exact) eller en test på gennivå (tailwise sets).</translation>
    </message>
    <message>
        <source>Sets need a score test without an interaction: robust, linear, residual, complete-case, all-case, binary or weighted.</source>
        <translation>Sett krever en scoretest uten interaksjon: robust, lineær, residual, komplette data, helkohort, binær eller vektet.</translation>
    </message>
    <message>
        <source>Components cannot be used while the structure is ignored. Leave out --components or --structure.</source>
        <translation>Komponenter kan ikke brukes når strukturen ignoreres. Utelat --components eller --structure.</translation>
    </message>
    <message>
        <source>The %1 test has no mixed model for this analysis. Use --test robust, or --structure components.</source>
        <translation>Testen %1 har ingen blandet modell for denne analysen. Bruk --test robust eller --structure components.</translation>
    </message>
    <message>
        <source>so a mixed model is used, without the tested chromosome</source>
        <translation>så en blandet modell brukes, uten kromosomet som testes</translation>
    </message>
    <message>
        <source>so a mixed model is used, without the tested chromosome (components as covariates: %1)</source>
        <translation>så en blandet modell brukes, uten kromosomet som testes (komponenter som kovariater: %1)</translation>
    </message>
    <message>
        <source>so the test is not adjusted</source>
        <translation>så testen justeres ikke</translation>
    </message>
    <message>
        <source>so one component is a covariate</source>
        <translation>så én komponent er kovariat</translation>
    </message>
    <message>
        <source>so %1 components are covariates</source>
        <translation>så %1 komponenter er kovariater</translation>
    </message>
    <message>
        <source>%1 people and %2 common variants on the autosomes give only %3 components. Ask for fewer (--components), or ignore the structure (--structure none).</source>
        <translation>%1 personer og %2 vanlige varianter på autosomene gir bare %3 komponenter. Be om færre (--components), eller ignorer strukturen (--structure none).</translation>
    </message>
    <message>
        <source>The adjustment for relatives and ancestry rests on few independent variants (common variants: %1). It may remove true signals and leave false ones.</source>
        <translation>Justeringen for slektskap og avstamning hviler på få uavhengige varianter (vanlige varianter: %1). Den kan fjerne ekte signaler og la falske stå.</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Relatives may inflate the p-values. Leave out one of each pair that &quot;tailwise qc&quot; lists (--leave-out).</source>
        <translation>Slektninger kan gi for små p-verdier. Utelat én fra hvert par som «tailwise qc» lister opp (--leave-out).</translation>
    </message>
    <message>
        <source>Relatives may inflate the p-values. The robust test allows for them with a mixed model (--test robust --structure mixed).</source>
        <translation>Slektninger kan gi for små p-verdier. Den robuste testen tar hensyn til dem med en blandet modell (--test robust --structure mixed).</translation>
    </message>
    <message>
        <source>Ancestry may inflate the p-values. The robust test allows for it (--test robust).</source>
        <translation>Avstamning kan gi for små p-verdier. Den robuste testen tar hensyn til den (--test robust).</translation>
    </message>
    <message>
        <source>Relatives and ancestry</source>
        <translation>Slektskap og avstamning</translation>
    </message>
    <message>
        <source>Decide from the genotypes</source>
        <translation>Avgjør ut fra genotypene</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>Prinsipalkomponenter</translation>
    </message>
    <message>
        <source>Mixed model</source>
        <translation>Blandet modell</translation>
    </message>
    <message>
        <source>Number of components</source>
        <translation>Antall komponenter</translation>
    </message>
    <message>
        <source>Principal components to use as covariates. Default: 10 if components are chosen, and otherwise those that reflect ancestry.</source>
        <translation>Prinsipalkomponenter som brukes som kovariater. Standard: 10 hvis komponenter er valgt, og ellers de som gjenspeiler avstamning.</translation>
    </message>
    <message>
        <source>The %1 test is not valid for this design: selecting on the trait bends its relation to the covariates, and the effects are inflated. Use the robust test.</source>
        <translation>Testen %1 er ikke gyldig for dette designet: utvalg på egenskapen forvrenger sammenhengen med kovariatene, og effektene blåses opp. Bruk den robuste testen.</translation>
    </message>
    <message>
        <source>Under this design the %1 test has valid p-values, but its effects are inflated by the selection. The robust and the complete-case test correct them.</source>
        <translation>Med dette designet har testen %1 gyldige p-verdier, men effektene blåses opp av utvalget. Den robuste testen og testen for komplette data retter dem.</translation>
    </message>
    <message>
        <source>Robust</source>
        <translation>Robust</translation>
    </message>
    <message>
        <source>The %1 test cannot take --sample-covariates, --interaction or --structure, which are unknown for people without genotypes. Use --test robust.</source>
        <translation>Testen %1 kan ikke ta --sample-covariates, --interaction eller --structure, som er ukjente for personer uten genotyper. Bruk --test robust.</translation>
    </message>
    <message>
        <source>The sieve test cannot allow for relatives or ancestry (--structure). Use --test robust.</source>
        <translation>Siltesten kan ikke ta hensyn til slektskap eller avstamning (--structure). Bruk --test robust.</translation>
    </message>
    <message>
        <source>%1 has nobody with the ID &quot;%2&quot;. Correct the people to leave out (--leave-out).</source>
        <translation>%1 har ingen med ID-en «%2». Rett personene som skal utelates (--leave-out).</translation>
    </message>
    <message>
        <source>Left out of the analysis as asked: %1 (%2).</source>
        <translation>Utelatt fra analysen som ønsket: %1 (%2).</translation>
    </message>
    <message>
        <source>IDs whose genotypes are not used, such as samples that failed the checks.</source>
        <translation>ID-er hvis genotyper ikke brukes, for eksempel prøver som ikke besto kontrollene.</translation>
    </message>
    <message>
        <source>Flagged for %1: %2 (%3).</source>
        <translation>Flagget for %1: %2 (%3).</translation>
    </message>
    <message>
        <source>Nobody is flagged.</source>
        <translation>Ingen er flagget.</translation>
    </message>
    <message>
        <source>Variants checked: %1.</source>
        <translation>Varianter kontrollert: %1.</translation>
    </message>
    <message>
        <source>Variants called in under %1% of the people: %2. A least call rate skips them (--min-call-rate).</source>
        <translation>Varianter avlest hos under %1&#xa0;% av personene: %2. En minste avlesningsrate hopper over dem (--min-call-rate).</translation>
    </message>
    <message>
        <source>Variants out of Hardy-Weinberg equilibrium: %1. They stay in, since selection disturbs it near a true signal.</source>
        <translation>Varianter utenfor Hardy-Weinberg-likevekt: %1. De beholdes, siden utvalget forstyrrer likevekten nær et ekte signal.</translation>
    </message>
    <message>
        <source>Variants with more missing calls in one tail than in the other: %1. Confirm any hit among them.</source>
        <translation>Varianter med flere manglende avlesninger i den ene halen enn i den andre: %1. Bekreft eventuelle funn blant dem.</translation>
    </message>
    <message>
        <source>Recorded sex</source>
        <translation>Registrert kjønn</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>duplikat</translation>
    </message>
    <message>
        <source>first degree</source>
        <translation>første grad</translation>
    </message>
    <message>
        <source>second degree</source>
        <translation>andre grad</translation>
    </message>
    <message>
        <source>third degree</source>
        <translation>tredje grad</translation>
    </message>
    <message>
        <source>doubtful: high heterozygosity</source>
        <translation>tvilsomt: høy heterozygositet</translation>
    </message>
    <message>
        <source>low call rate</source>
        <translation>lav avlesningsrate</translation>
    </message>
    <message>
        <source>high heterozygosity</source>
        <translation>høy heterozygositet</translation>
    </message>
    <message>
        <source>low heterozygosity</source>
        <translation>lav heterozygositet</translation>
    </message>
    <message>
        <source>sex mismatch</source>
        <translation>avvikende kjønn</translation>
    </message>
    <message>
        <source>ancestry outlier</source>
        <translation>avvikende avstamning</translation>
    </message>
    <message>
        <source>The sexes were not compared: &quot;%1&quot; has the values %2. Name a column with two values (--sex).</source>
        <translation>Kjønnene ble ikke sammenlignet: «%1» har verdiene %2. Oppgi en kolonne med to verdier (--sex).</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, %2 is taken for male and %3 for female, as the genotypes suggest.</source>
        <translation>I «%1» tolkes %2 som mann og %3 som kvinne, slik genotypene tyder på.</translation>
    </message>
    <message>
        <source>Sex was not checked: the X chromosome has too few variants to tell it by.</source>
        <translation>Kjønn ble ikke kontrollert: X-kromosomet har for få varianter til å avgjøre det.</translation>
    </message>
    <message>
        <source>Sex was not checked. Name the column of the recorded sex (--sex).</source>
        <translation>Kjønn ble ikke kontrollert. Oppgi kolonnen med registrert kjønn (--sex).</translation>
    </message>
    <message>
        <source>Sex was not checked: &quot;%1&quot; is empty for these people. Name another column (--sex).</source>
        <translation>Kjønn ble ikke kontrollert: «%1» er tom for disse personene. Oppgi en annen kolonne (--sex).</translation>
    </message>
    <message>
        <source>male</source>
        <translation>mann</translation>
    </message>
    <message>
        <source>female</source>
        <translation>kvinne</translation>
    </message>
    <message>
        <source>The mixed model could not be fitted. Use components (--structure components).</source>
        <translation>Den blandede modellen kunne ikke tilpasses. Bruk komponenter (--structure components).</translation>
    </message>
    <message>
        <source>Relatives and ancestry could not be assessed in so few people</source>
        <translation>Slektskap og avstamning kunne ikke vurderes med så få personer</translation>
    </message>
    <message>
        <source>Relatives and ancestry could not be assessed from too few common variants on the autosomes (%1 of the %2 needed)</source>
        <translation>Slektskap og avstamning kunne ikke vurderes med så få vanlige varianter på autosomene (%1 av de %2 som trengs)</translation>
    </message>
    <message>
        <source>Relatives and ancestry could not be assessed, because the %1 common variants are too closely linked</source>
        <translation>Slektskap og avstamning kunne ikke vurderes, fordi de %1 vanlige variantene er for tett koblet</translation>
    </message>
    <message>
        <source>inbred lines</source>
        <translation>innavlede linjer</translation>
    </message>
    <message>
        <source>no relatives</source>
        <translation>ingen slektninger</translation>
    </message>
    <message>
        <source>%1 of %2 people with a relative or duplicate among them</source>
        <translation>%1 av %2 personer med en slektning eller et duplikat blant de andre</translation>
    </message>
    <message>
        <source>no differences in ancestry</source>
        <translation>ingen forskjeller i avstamning</translation>
    </message>
    <message>
        <source>one component of ancestry</source>
        <translation>én avstamningskomponent</translation>
    </message>
    <message>
        <source>%1 components of ancestry</source>
        <translation>%1 avstamningskomponenter</translation>
    </message>
    <message>
        <source>%1 variants show %2 and %3</source>
        <translation>%1 varianter viser %2 og %3</translation>
    </message>
    <message>
        <source>The people or their genotypes have changed, so relatives and ancestry were computed anew.</source>
        <translation>Personene eller genotypene deres er endret, så slektskap og avstamning ble beregnet på nytt.</translation>
    </message>
    <message>
        <source>Each chunk computes the same relatives and ancestry. To do that once, use &quot;tailwise cluster&quot;, or a study saved by &quot;tailwise qc&quot;.</source>
        <translation>Hver del beregner det samme slektskapet og den samme avstamningen. For å gjøre det én gang, bruk «tailwise cluster» eller en studie lagret av «tailwise qc».</translation>
    </message>
    <message>
        <source>With the robust test, the default is to look for both in the genotypes, and to allow for what is found.</source>
        <translation>Med den robuste testen er standarden å se etter begge i genotypene og ta hensyn til det som blir funnet.</translation>
    </message>
    <message>
        <source>%1 has no header, and was read as %2.</source>
        <translation>%1 har ingen overskriftsrad, og ble lest som %2.</translation>
    </message>
    <message>
        <source>The layout of %1 is not known. Give a table with the columns SET ID or SET CHROM START END, a BED file, or lines of one of these kinds: %2.</source>
        <translation>Oppsettet i %1 er ukjent. Oppgi en tabell med kolonnene SET ID eller SET CHROM START END, en BED-fil, eller linjer av en av disse typene: %2.</translation>
    </message>
    <message>
        <source>%1 (--%2) is either true or false, not &quot;%3&quot;.</source>
        <translation>%1 (--%2) er enten sann eller usann, ikke «%3».</translation>
    </message>
    <message>
        <source>Further rows of the same people, outside the filter: %1.</source>
        <translation>Flere rader for de samme personene, utenfor filteret: %1.</translation>
    </message>
    <message>
        <source>%1: nobody has 1, yes or true in the column &quot;%2&quot;, which holds %3. If one of these means yes, name it, as in %2=VALUE.</source>
        <translation>%1: ingen har 1, ja eller sann i kolonnen «%2», som inneholder %3. Hvis en av disse betyr ja, oppgi den, som i %2=VERDI.</translation>
    </message>
    <message>
        <source>%1: nobody has &quot;%2&quot; in the column &quot;%3&quot;, which holds %4.</source>
        <translation>%1: ingen har «%2» i kolonnen «%3», som inneholder %4.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; holds dates, and &quot;%3&quot; is not one. Write 2020, 2020-01 or 2020-01-31.</source>
        <translation>%1: kolonnen «%2» inneholder datoer, og «%3» er ikke en dato. Skriv 2020, 2020-01 eller 2020-01-31.</translation>
    </message>
    <message>
        <source>%1: rows without an ID were skipped: %2 (%3).</source>
        <translation>%1: rader uten ID ble hoppet over: %2 (%3).</translation>
    </message>
    <message>
        <source>%1: read as a heading, not as an ID: %2.</source>
        <translation>%1: lest som overskrift, ikke som ID: %2.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its columns %2 and %3 both hold IDs of the cohort, of different people. Head the right column IID, or put one ID on each line.</source>
        <translation>%1 er tvetydig: både kolonne %2 og %3 har ID-er fra kohorten, for ulike personer. Gi riktig kolonne overskriften IID, eller skriv én ID per linje.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: column %2 says yes for some people and no for others. Keep only the rows of the people who are meant, or join the table (--join) and use a condition (--filter, --eligible).</source>
        <translation>%1 er tvetydig: kolonne %2 sier ja for noen og nei for andre. Behold bare radene til dem det gjelder, eller koble til tabellen (--join) og bruk et vilkår (--filter, --eligible).</translation>
    </message>
    <message>
        <source>%1: everyone in the list counts, whatever the column &quot;%2&quot; says.</source>
        <translation>%1: alle i listen telles med, uansett hva kolonnen «%2» sier.</translation>
    </message>
    <message>
        <source>%1: the IDs were taken from column %2. IDs in other columns were not used: %3.</source>
        <translation>%1: ID-ene ble hentet fra kolonne %2. ID-er i andre kolonner ble ikke brukt: %3.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: several families have a person with the ID &quot;%2&quot;. Give FID and IID for each person.</source>
        <translation>%1 er tvetydig: flere familier har en person med ID-en «%2». Oppgi FID og IID for hver person.</translation>
    </message>
    <message>
        <source>%1: text after an ID was read as a remark.</source>
        <translation>%1: tekst etter en ID ble lest som en merknad.</translation>
    </message>
    <message>
        <source>%1: the list was read from the sheet &quot;%2&quot;. Other sheets name people too, and were not used: %3.</source>
        <translation>%1: listen ble lest fra arket «%2». Andre ark nevner også personer, og ble ikke brukt: %3.</translation>
    </message>
    <message>
        <source>%1: the list was read from the sheet &quot;%2&quot;.</source>
        <translation>%1: listen ble lest fra arket «%2».</translation>
    </message>
    <message>
        <source>%1 names nobody.</source>
        <translation>%1 nevner ingen.</translation>
    </message>
    <message>
        <source>Matches the sample names of the genotypes. Default: the column whose heading says so, such as IID.</source>
        <translation>Svarer til prøvenavnene i genotypene. Standard: kolonnen der overskriften sier det, for eksempel IID.</translation>
    </message>
    <message>
        <source>%1: the IDs repeat from family to family, so a person is known by FID and IID together, as in %2.</source>
        <translation>%1: ID-ene gjentas fra familie til familie, så en person kjennes ved FID og IID sammen, som i %2.</translation>
    </message>
    <message>
        <source>%1: the code for missing &quot;%2&quot; (--missing) matches no cell. Check its spelling.</source>
        <translation>%1: koden for manglende verdi «%2» (--missing) finnes ikke i noen celle. Kontroller stavemåten.</translation>
    </message>
    <message>
        <source>Some values of &quot;%1&quot; seem to mean &quot;missing&quot; (%2), but count as values. If so, declare them (--missing).</source>
        <translation>Noen verdier av «%1» ser ut til å bety «mangler» (%2), men telles som verdier. Oppgi dem i så fall (--missing).</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds only 0, 1 and 2. In PLINK&apos;s coding 1 is a control, 2 a case and 0 missing (people: %2). If 0 means missing here, declare it (--missing %1=0).</source>
        <translation>Kolonnen «%1» har bare 0, 1 og 2. I PLINKs koding er 1 kontroll, 2 kasus og 0 manglende (personer: %2). Hvis 0 betyr manglende her, oppgi det (--missing %1=0).</translation>
    </message>
    <message>
        <source>%1: %2 in the column &quot;%3&quot; is a formula that failed. Such cells count as missing (%4).</source>
        <translation>%1: %2 i kolonnen «%3» er en formel som feilet. Slike celler regnes som manglende (%4).</translation>
    </message>
    <message>
        <source>This test needs everyone to lie in the tail that they were selected from, but since the cohort was updated some do not: %1 (%2). Use the robust test, or leave them out (--leave-out).</source>
        <translation>Denne testen krever at alle ligger i halen de ble valgt fra, men etter oppdateringen av kohorten gjør ikke alle det: %1 (%2). Bruk den robuste testen, eller utelat dem (--leave-out).</translation>
    </message>
    <message>
        <source>%1 does not have two columns with IDs of the cohort, such as %2. Head the columns of a pair ID1 and ID2, and their coefficient KINSHIP.</source>
        <translation>%1 har ikke to kolonner med ID-er fra kohorten, som %2. Gi kolonnene for et par overskriftene ID1 og ID2, og koeffisienten KINSHIP.</translation>
    </message>
    <message>
        <source>%1 gives no kinship, so every pair in it counts as related.</source>
        <translation>%1 oppgir ikke slektskap, så alle parene i filen regnes som beslektet.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: no column is headed KINSHIP or PI_HAT. Give the coefficient one of these headings.</source>
        <translation>%1 er tvetydig: ingen kolonne heter KINSHIP eller PI_HAT. Gi koeffisienten en av disse overskriftene.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; was read as the kinship coefficient, which is 0.25 for siblings.</source>
        <translation>%1: kolonnen «%2» ble lest som slektskapskoeffisienten, som er 0,25 for søsken.</translation>
    </message>
    <message>
        <source>PLINK splits IDs at spaces, so it will not find these people of the keep list: %1. Use IDs without spaces, in the cohort table and at the lab.</source>
        <translation>PLINK deler ID-er ved mellomrom, og vil ikke finne disse personene i keep-listen: %1. Bruk ID-er uten mellomrom, i kohorttabellen og på laboratoriet.</translation>
    </message>
    <message>
        <source>Variants that failed the VCF&apos;s FILTER but were used: %1 (%2). To skip them, add --pass-only.</source>
        <translation>Varianter som ikke besto VCF-filens FILTER, men ble brukt: %1 (%2). Legg til --pass-only for å hoppe over dem.</translation>
    </message>
    <message>
        <source>Variants skipped because they failed the VCF&apos;s FILTER: %1 (%2).</source>
        <translation>Varianter hoppet over fordi de ikke besto VCF-filens FILTER: %1 (%2).</translation>
    </message>
    <message>
        <source>Alleles skipped because they are placeholders, such as * or &lt;NON_REF&gt;: %1 (%2).</source>
        <translation>Alleler hoppet over fordi de er plassholdere, som * eller &lt;NON_REF&gt;: %1 (%2).</translation>
    </message>
    <message>
        <source>Variants whose genotypes cannot be used, for an allele that ALT does not list, more than two alleles in a call, or a dosage outside 0 to 2: %1 (%2). Correct those records.</source>
        <translation>Varianter der genotypene ikke kan brukes, på grunn av et allel som ikke står i ALT, mer enn to alleler i en avlesning, eller en dose utenfor 0 til 2: %1 (%2). Rett disse postene.</translation>
    </message>
    <message>
        <source>Variants at which a call stood in for an absent dosage: %1 (%2).</source>
        <translation>Varianter der en avlesning erstattet en manglende dose: %1 (%2).</translation>
    </message>
    <message>
        <source>Variants on X or Y with dosages but no calls, so that the ploidy is unknown: %1 (%2). Males&apos; dosages were taken to run from 0 to 2. If they run from 0 to 1, use a file that has GT too.</source>
        <translation>Varianter på X eller Y med doser, men uten avlesninger, slik at ploiditeten er ukjent: %1 (%2). Menns doser ble antatt å gå fra 0 til 2. Går de fra 0 til 1, bruk en fil som også har GT.</translation>
    </message>
    <message>
        <source>%1: %2 against %3</source>
        <translation>%1: %2 mot %3</translation>
    </message>
    <message>
        <source>People were matched by IID although %1 and %2 give them different FIDs: %3 (%4). Check that they are the same people.</source>
        <translation>Personer ble koblet på IID selv om %1 og %2 gir dem ulik FID: %3 (%4). Kontroller at det er de samme personene.</translation>
    </message>
    <message>
        <source>Only variants that passed</source>
        <translation>Bare varianter som besto</translation>
    </message>
    <message>
        <source>Skips the records of a VCF whose FILTER is neither PASS nor missing.</source>
        <translation>Hopper over poster i en VCF der FILTER verken er PASS eller mangler.</translation>
    </message>
    <message>
        <source>%1, line %2: the columns of a VCF must be parted by tabs. Export the file again.</source>
        <translation>%1, linje %2: kolonnene i en VCF må skilles med tabulator. Eksporter filen på nytt.</translation>
    </message>
    <message>
        <source>%1 has two samples named &quot;%2&quot;. Remove or rename one of them.</source>
        <translation>%1 har to prøver med navnet «%2». Fjern den ene, eller gi den nytt navn.</translation>
    </message>
    <message>
        <source>%1, line %2: the record has %3 sample columns, but the header names %4 samples. Export the file again.</source>
        <translation>%1, linje %2: posten har %3 prøvekolonner, men hodet nevner %4 prøver. Eksporter filen på nytt.</translation>
    </message>
    <message>
        <source>a call has an allele that ALT does not list</source>
        <translation>en avlesning har et allel som ikke står i ALT</translation>
    </message>
    <message>
        <source>a call has more than two alleles</source>
        <translation>en avlesning har mer enn to alleler</translation>
    </message>
    <message>
        <source>a dosage is outside 0 to 2</source>
        <translation>en dose er utenfor 0 til 2</translation>
    </message>
    <message>
        <source>%1 has dosages (DS) but no calls (GT). Add --dosage.</source>
        <translation>%1 har doser (DS), men ingen avlesninger (GT). Legg til --dosage.</translation>
    </message>
    <message>
        <source>%1 has neither calls (GT) nor dosages (DS). Export it with one of them; plink2 --vcf FILE dosage=GP converts probabilities.</source>
        <translation>%1 har verken avlesninger (GT) eller doser (DS). Eksporter den med en av delene; plink2 --vcf FILE dosage=GP gjør om sannsynligheter.</translation>
    </message>
    <message>
        <source>%1 lists variants but no samples. Choose the file with the genotypes.</source>
        <translation>%1 lister varianter, men ingen prøver. Velg filen med genotypene.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. Choose the table of a single-variant scan, with ID, REF, ALT, and BETA and SE for ALT.</source>
        <translation>%1 har ingen kolonne «%2». Velg tabellen fra en analyse av enkeltvarianter, med ID, REF, ALT, og BETA og SE for ALT.</translation>
    </message>
    <message>
        <source>%1: the effects are read as those of the allele in %2.</source>
        <translation>%1: effektene leses som effektene av allelet i %2.</translation>
    </message>
    <message>
        <source>%1 does not show whether its effects are for Allele1 or Allele2. Rename them effect_allele and other_allele.</source>
        <translation>%1 viser ikke om effektene gjelder Allele1 eller Allele2. Gi dem navnene effect_allele og other_allele.</translation>
    </message>
    <message>
        <source>%1 has no p-values, so they come from its effects and standard errors.</source>
        <translation>%1 har ingen p-verdier, så de beregnes fra effektene og standardfeilene.</translation>
    </message>
    <message>
        <source>%1: only the rows with TEST = %2 are read. Rows of other terms: %3 (%4).</source>
        <translation>%1: bare radene med TEST = %2 leses. Rader for andre ledd: %3 (%4).</translation>
    </message>
    <message>
        <source>%1 has no column P or LOG10P, nor BETA and SE. Choose a table of results, or rename its columns.</source>
        <translation>%1 har ingen kolonne P eller LOG10P, og heller ikke BETA og SE. Velg en resultattabell, eller gi kolonnene nye navn.</translation>
    </message>
    <message>
        <source>%1: A/T and C/G variants pooled although their strand cannot be checked: %2 (%3). Make sure that all tables use the same strand.</source>
        <translation>%1: A/T- og C/G-varianter slått sammen selv om tråden ikke kan kontrolleres: %2 (%3). Sørg for at alle tabellene bruker samme tråd.</translation>
    </message>
    <message>
        <source>%1: indels kept apart because their alleles are swapped, so that one may be an insertion and the other a deletion: %2 (%3). Give all tables the genome&apos;s REF.</source>
        <translation>%1: indeler holdt atskilt fordi allelene er byttet om, slik at den ene kan være en insersjon og den andre en delesjon: %2 (%3). Gi alle tabellene genomets REF.</translation>
    </message>
    <message>
        <source>%1: indels with swapped alleles that are pooled on their ID alone: %2 (%3). Check that an insertion has not met a deletion.</source>
        <translation>%1: indeler med ombyttede alleler som er slått sammen bare på ID: %2 (%3). Kontroller at en insersjon ikke har møtt en delesjon.</translation>
    </message>
    <message>
        <source>%1 takes its IDs from the column &quot;%2&quot;, but &quot;%3&quot; looks more like the people&apos;s IDs. Check this before genotypes are matched (--id).</source>
        <translation>%1 henter ID-ene fra kolonnen «%2», men «%3» ligner mer på personenes ID-er. Kontroller dette før genotypene kobles (--id).</translation>
    </message>
    <message>
        <source>%1: the first cell of each row has no heading, and was read as R&apos;s row name.</source>
        <translation>%1: første celle i hver rad har ingen overskrift, og ble lest som radnavn fra R.</translation>
    </message>
    <message>
        <source>%1, line %2: the first row holds values, not column names, so the header seems to be missing. Add one, or give its line (--header-line, 0 for none).</source>
        <translation>%1, linje %2: første rad har verdier, ikke kolonnenavn, så overskriftsraden ser ut til å mangle. Legg den til, eller oppgi linjen (--header-line, 0 for ingen).</translation>
    </message>
    <message>
        <source>%1 has no header. Its columns are called %2.</source>
        <translation>%1 har ingen overskriftsrad. Kolonnene kalles %2.</translation>
    </message>
    <message>
        <source>%1: -9 in the column &quot;%2&quot; means &quot;missing&quot;, as in PLINK (people: %3).</source>
        <translation>%1: -9 i kolonnen «%2» betyr «mangler», som i PLINK (personer: %3).</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; is not a date like the others. Correct the cell, or declare it a missing-value code (--missing).</source>
        <translation>%1: «%2» i kolonnen «%3» er ikke en dato som de andre. Rett cellen, eller oppgi den som kode for manglende verdi (--missing).</translation>
    </message>
    <message>
        <source>%1: the date &quot;%2&quot; in the column &quot;%3&quot; could start with its day or its month. Write the dates as 2020-01-31.</source>
        <translation>%1: datoen «%2» i kolonnen «%3» kan begynne med dag eller måned. Skriv datoene som 2020-01-31.</translation>
    </message>
    <message>
        <source>%1: the IDs were taken from the column &quot;%2&quot;, which looks like row numbers. Row numbers would match genotypes to the wrong people. Choose the ID column (--id).</source>
        <translation>%1: ID-ene ble hentet fra kolonnen «%2», som ser ut som radnumre. Radnumre ville koble genotyper til feil personer. Velg ID-kolonnen (--id).</translation>
    </message>
    <message>
        <source>%1: no heading names the IDs, so they were taken from the column &quot;%2&quot;. Check this, or choose the ID column (--id).</source>
        <translation>%1: ingen overskrift peker ut ID-ene, så de ble hentet fra kolonnen «%2». Kontroller dette, eller velg ID-kolonnen (--id).</translation>
    </message>
    <message>
        <source>%1: the IDs are in the column &quot;%2&quot;. Choose another with --id.</source>
        <translation>%1: ID-ene står i kolonnen «%2». Velg en annen med --id.</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is repeated, on lines %3 and %4 of the column &quot;%5&quot;. Keep one row per person, as with a filter (--filter), or choose another ID column (--id).</source>
        <translation>%1: ID-en «%2» gjentas, på linje %3 og %4 i kolonnen «%5». Behold én rad per person, for eksempel med et filter (--filter), eller velg en annen ID-kolonne (--id).</translation>
    </message>
    <message>
        <source>%1 has no FID column, but the IDs of the table to join repeat from family to family. Add that column.</source>
        <translation>%1 har ingen FID-kolonne, men ID-ene i tabellen som skal kobles til, gjentas fra familie til familie. Legg til kolonnen.</translation>
    </message>
    <message>
        <source>--%1 has no effect on a file such as %2.</source>
        <translation>--%1 har ingen virkning på en fil som %2.</translation>
    </message>
    <message>
        <source>The line that holds the column names, or 0 for none. Default: detected.</source>
        <translation>Linjen med kolonnenavnene, eller 0 for ingen. Standard: oppdages.</translation>
    </message>
    <message>
        <source>%1: the text is not valid %2. Choose the encoding (--encoding).</source>
        <translation>%1: teksten er ikke gyldig %2. Velg tegnkodingen (--encoding).</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is unlike the others. If this row is a summary and not a person, remove it.</source>
        <translation>%1: ID-en «%2» ligner ikke de andre. Fjern raden hvis den er en oppsummering og ikke en person.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on line %2</source>
        <translation>«%1» på linje %2</translation>
    </message>
    <message>
        <source>%1: skipped rows that hold units, summaries or notes, not people: %2 (%3).</source>
        <translation>%1: hoppet over rader med enheter, oppsummeringer eller merknader, ikke personer: %2 (%3).</translation>
    </message>
    <message>
        <source>%1: rows that the sheet hides were read too (%2). To leave them out, delete them or use a filter (--filter).</source>
        <translation>%1: rader som arket skjuler, ble også lest (%2). Slett dem eller bruk et filter (--filter) for å utelate dem.</translation>
    </message>
    <message>
        <source>%1: formulas that were saved without their results count as missing (%2). Open the file in a spreadsheet program and save it again.</source>
        <translation>%1: formler som ble lagret uten resultat, regnes som manglende (%2). Åpne filen i et regnearkprogram og lagre den på nytt.</translation>
    </message>
    <message>
        <source>%1: a workbook holds at most %2 columns. Write a .tsv or .csv file instead.</source>
        <translation>%1: en arbeidsbok rommer høyst %2 kolonner. Skriv en .tsv- eller .csv-fil i stedet.</translation>
    </message>
    <message>
        <source>%1, line %2: the column &quot;%3&quot; holds %4 characters, but a workbook&apos;s cell holds at most %5. Write a .tsv or .csv file instead.</source>
        <translation>%1, linje %2: kolonnen «%3» har %4 tegn, men en celle i en arbeidsbok rommer høyst %5. Skriv en .tsv- eller .csv-fil i stedet.</translation>
    </message>
    <message>
        <source>The output</source>
        <translation>Utdataene</translation>
    </message>
    <message>
        <source>Withdrawn, and erased from the study: %1 (%2).</source>
        <translation>Trukket seg, og slettet fra studien: %1 (%2).</translation>
    </message>
    <message>
        <source>No longer in the table: %1 (%2).</source>
        <translation>Ikke lenger i tabellen: %1 (%2).</translation>
    </message>
    <message>
        <source>New in the table, and not selected: %1 (%2).</source>
        <translation>Nye i tabellen, og ikke valgt: %1 (%2).</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 i %2</translation>
    </message>
    <message>
        <source>Corrected values: %1 (%2).</source>
        <translation>Rettede verdier: %1 (%2).</translation>
    </message>
    <message>
        <source>Only the first %1 corrections are listed.</source>
        <translation>Bare de første %1 rettelsene er listet.</translation>
    </message>
    <message>
        <source>New columns: %1 (%2).</source>
        <translation>Nye kolonner: %1 (%2).</translation>
    </message>
    <message>
        <source>Columns that are gone: %1 (%2).</source>
        <translation>Kolonner som er borte: %1 (%2).</translation>
    </message>
    <message>
        <source>No person, column or value has changed.</source>
        <translation>Ingen person, kolonne eller verdi er endret.</translation>
    </message>
    <message>
        <source>Minutes for each job</source>
        <translation>Minutter per jobb</translation>
    </message>
    <message>
        <source>The time limit that is asked of Slurm.</source>
        <translation>Tidsgrensen det bes om fra Slurm.</translation>
    </message>
    <message>
        <source>Memory for each job (MB)</source>
        <translation>Minne per jobb (MB)</translation>
    </message>
    <message>
        <source>Default: what the analysis needs, and at least 1000.</source>
        <translation>Standard: det analysen trenger, og minst 1000.</translation>
    </message>
    <message>
        <source>as needed</source>
        <translation>etter behov</translation>
    </message>
    <message>
        <source>%1 has been edited, and was kept.</source>
        <translation>%1 er redigert, og ble beholdt.</translation>
    </message>
    <message>
        <source>The cohort table was updated after the selection. These figures are those of the updated table, and leave out the selected people who withdrew or were removed (%1).</source>
        <translation>Kohorttabellen ble oppdatert etter utvalget. Disse tallene gjelder den oppdaterte tabellen, uten de valgte personene som trakk seg eller ble fjernet (%1).</translation>
    </message>
    <message>
        <source>The list was drawn from an earlier table. Only the saved study can repeat it.</source>
        <translation>Listen ble trukket fra en tidligere tabell. Bare den lagrede studien kan gjenta den.</translation>
    </message>
    <message>
        <source>%1 would be overwritten, and is not as this command left it. Move it, or choose another folder.</source>
        <translation>%1 ville blitt overskrevet, og er ikke slik denne kommandoen etterlot den. Flytt den, eller velg en annen mappe.</translation>
    </message>
    <message>
        <source>Rows of people who have withdrawn were not read: %1.</source>
        <translation>Rader for personer som har trukket seg, ble ikke lest: %1.</translation>
    </message>
    <message>
        <source>%1 is gone, or is no longer the table that the study was made from. To read it as it is now, choose it yourself (--cohort, --join).</source>
        <translation>%1 er borte, eller er ikke lenger tabellen studien ble laget fra. Velg den selv for å lese den slik den er nå (--cohort, --join).</translation>
    </message>
    <message>
        <source>The study&apos;s results are from before this update, and are marked as outdated. Run the analysis again.</source>
        <translation>Studiens resultater er fra før denne oppdateringen, og er merket som utdaterte. Kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>the list of withdrawals</source>
        <translation>listen over dem som har trukket seg</translation>
    </message>
    <message>
        <source>%1 lacks %2 of the %3 selected people (%4). Check that it is the right table, with the same IDs (--id).</source>
        <translation>%1 mangler %2 av de %3 valgte personene (%4). Kontroller at det er riktig tabell, med de samme ID-ene (--id).</translation>
    </message>
    <message>
        <source>The list keeps all its %1 people, in their wells.</source>
        <translation>Listen beholder alle sine %1 personer, i sine brønner.</translation>
    </message>
    <message>
        <source>The list keeps %1 people, in their wells. It has lost %2 (%3).</source>
        <translation>Listen beholder %1 personer, i sine brønner. Den har mistet %2 (%3).</translation>
    </message>
    <message>
        <source>Selected people who now lack a value or fail the filter, and will not be analysed: %1 (%2).</source>
        <translation>Valgte personer som nå mangler en verdi eller faller utenfor filteret, og ikke blir analysert: %1 (%2).</translation>
    </message>
    <message>
        <source>Selected people who no longer lie beyond their threshold: %1 (%2). The robust test stays valid; a test that needs the thresholds will warn.</source>
        <translation>Valgte personer som ikke lenger ligger utenfor terskelen sin: %1 (%2). Den robuste testen er fortsatt gyldig; en test som trenger tersklene, vil advare.</translation>
    </message>
    <message>
        <source>List of withdrawals</source>
        <translation>Liste over dem som har trukket seg</translation>
    </message>
    <message>
        <source>The IDs of people whose data must leave the study for good.</source>
        <translation>ID-ene til personer hvis data skal ut av studien for godt.</translation>
    </message>
    <message>
        <source>Choose a study that has a cohort (--study).</source>
        <translation>Velg en studie som har en kohort (--study).</translation>
    </message>
    <message>
        <source>Give a corrected table (--cohort), a list of withdrawals (--withdraw), or both.</source>
        <translation>Oppgi en rettet tabell (--cohort), en liste over dem som har trukket seg (--withdraw), eller begge.</translation>
    </message>
    <message>
        <source>%1 has no chromosomes and positions. Head their columns CHROM and POS, or use the QQ plot.</source>
        <translation>%1 har ingen kromosomer og posisjoner. Gi kolonnene overskriftene CHROM og POS, eller bruk QQ-plottet.</translation>
    </message>
    <message>
        <source>Mark their rows in the table first.</source>
        <translation>Merk radene deres i tabellen først.</translation>
    </message>
    <message>
        <source>Nothing has changed: the study still has the table that it read from %1.</source>
        <translation>Ingenting er endret: studien har fortsatt tabellen den leste fra %1.</translation>
    </message>
    <message>
        <source>These results are outdated: the cohort has been updated since. Run the analysis again.</source>
        <translation>Disse resultatene er utdaterte: kohorten er oppdatert siden. Kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>People who have since withdrawn or left the table: %1. The list now has %2.</source>
        <translation>Personer som siden har trukket seg eller er borte fra tabellen: %1. Listen har nå %2.</translation>
    </message>
    <message>
        <source>Every row meets the condition &quot;%1&quot;. If the column holds a spreadsheet&apos;s day numbers, format it as dates and save it again.</source>
        <translation>Alle radene oppfyller vilkåret «%1». Hvis kolonnen har et regnearks dagnumre, formater den som datoer og lagre på nytt.</translation>
    </message>
    <message>
        <source>Every row meets the condition &quot;%1&quot;.</source>
        <translation>Alle radene oppfyller vilkåret «%1».</translation>
    </message>
    <message>
        <source>The weighted test overstates the evidence for a variant that few of the cases carry. Confirm such a hit with --test robust.</source>
        <translation>Den vektede testen overdriver holdepunktene for en variant som få av kasusene bærer. Bekreft et slikt funn med --test robust.</translation>
    </message>
    <message>
        <source>BETA is the log hazard ratio of &quot;%1&quot;.</source>
        <translation>BETA er logaritmen til hasardratioen for «%1».</translation>
    </message>
    <message>
        <source>BETA is the log odds ratio of %1 = %2.</source>
        <translation>BETA er logaritmen til oddsratioen for %1 = %2.</translation>
    </message>
    <message>
        <source>Batches of the list</source>
        <translation>Listens batcher</translation>
    </message>
    <message>
        <source>For a list that was extended. By default the batch is a covariate, unless that takes much of what the later ones add.</source>
        <translation>For en liste som er utvidet. Som standard er batchen en kovariat, med mindre det tar mye av det de senere tilfører.</translation>
    </message>
    <message>
        <source>Decide from the list</source>
        <translation>Avgjør ut fra listen</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Juster</translation>
    </message>
    <message>
        <source>The %1 test adjusts for all covariates, also those declared independent.</source>
        <translation>Testen %1 justerer for alle kovariater, også dem som er erklært uavhengige.</translation>
    </message>
    <message>
        <source>The %1 test takes &quot;%2&quot; as a measurement, so BETA is no log odds ratio.</source>
        <translation>Testen %1 behandler «%2» som en måling, så BETA er ingen log-oddsratio.</translation>
    </message>
    <message>
        <source>The %1 test has no model for a time to an event. Use --test robust.</source>
        <translation>Testen %1 har ingen modell for tid til en hendelse. Bruk --test robust.</translation>
    </message>
    <message>
        <source>The %1 test ignores the follow-up time. The robust test uses it.</source>
        <translation>Testen %1 ser bort fra oppfølgingstiden. Den robuste testen bruker den.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is declared unrelated to the genotype (--independent), but is no covariate. Add it to the covariates, or take it off that list.</source>
        <translation>«%1» er erklært uavhengig av genotypen (--independent), men er ingen kovariat. Legg den til kovariatene, eller fjern den fra den listen.</translation>
    </message>
    <message>
        <source>%1 of %2 people are in the model.</source>
        <translation>%1 av %2 personer er med i modellen.</translation>
    </message>
    <message>
        <source>Declared unrelated to the genotype (--independent): %1. A variant whose frequency does differ with these can give a false discovery.</source>
        <translation>Erklært uavhengig av genotypen (--independent): %1. En variant hvis frekvens likevel varierer med disse, kan gi et falskt funn.</translation>
    </message>
    <message>
        <source>The column with the measurement, the yes/no answer or the event.</source>
        <translation>Kolonnen med målingen, ja/nei-svaret eller hendelsen.</translation>
    </message>
    <message>
        <source>Follow-up time</source>
        <translation>Oppfølgingstid</translation>
    </message>
    <message>
        <source>For an event: the column with the time of the event, or of the last contact.</source>
        <translation>For en hendelse: kolonnen med tiden for hendelsen eller for siste kontakt.</translation>
    </message>
    <message>
        <source>Value of a case</source>
        <translation>Verdi for kasus</translation>
    </message>
    <message>
        <source>The trait&apos;s value in a case or at an event. Default: the higher of two numbers, or yes.</source>
        <translation>Egenskapens verdi hos et kasus eller ved en hendelse. Standard: det høyeste av to tall, eller ja.</translation>
    </message>
    <message>
        <source>Time of entry</source>
        <translation>Tid for inklusjon</translation>
    </message>
    <message>
        <source>For people who came under observation late, as when the time is age.</source>
        <translation>For personer som kom sent under observasjon, som når tiden er alder.</translation>
    </message>
    <message>
        <source>Take two values as a measurement</source>
        <translation>Behandle to verdier som en måling</translation>
    </message>
    <message>
        <source>Fits a trait with two values by least squares. Its power is then not to be trusted.</source>
        <translation>Tilpasser en egenskap med to verdier ved minste kvadraters metode. Styrken er da ikke til å stole på.</translation>
    </message>
    <message>
        <source>Covariates unrelated to the genotype</source>
        <translation>Kovariater uavhengige av genotypen</translation>
    </message>
    <message>
        <source>Or all. Age and sex usually are; ancestry and site are not. The design, the power and the robust test then do not adjust the genotype for them.</source>
        <translation>Eller all. Alder og kjønn er det som regel; avstamning og sted er det ikke. Designet, styrken og den robuste testen justerer da ikke genotypen for dem.</translation>
    </message>
    <message>
        <source>no time at risk</source>
        <translation>ingen tid under risiko</translation>
    </message>
    <message>
        <source>People whose time is missing are left out: %1. Someone without the event needs a time too: that of the last contact.</source>
        <translation>Personer som mangler tid, er utelatt: %1. Også den som ikke fikk hendelsen, trenger en tid: den for siste kontakt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two values but is taken as a measurement, so its power is not to be trusted.</source>
        <translation>«%1» har to verdier, men behandles som en måling, så styrken er ikke til å stole på.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a yes/no trait, with a logistic model. The value %2 marks a case (--case). Cases: %3. Controls: %4.</source>
        <translation>«%1» er en ja/nei-egenskap, med en logistisk modell. Verdien %2 angir et kasus (--case). Kasus: %3. Kontroller: %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an event at the time &quot;%2&quot;, with a Cox model. The value %3 marks an event (--case). Events: %4. Censored: %5.</source>
        <translation>«%1» er en hendelse ved tiden «%2», med en Cox-modell. Verdien %3 angir en hendelse (--case). Hendelser: %4. Sensurert: %5.</translation>
    </message>
    <message>
        <source>Separation: %1 predicts the outcome of some people without error, so its estimate is infinite and they carry no information. Merge such a category with another, or leave the term out (--covariates).</source>
        <translation>Separasjon: %1 forutsier utfallet til noen personer uten feil, så estimatet er uendelig og de bærer ingen informasjon. Slå en slik kategori sammen med en annen, eller utelat leddet (--covariates).</translation>
    </message>
    <message>
        <source>The rarer outcome has only %1 people, for %2 terms. The predicted risks, and so the power, are uncertain.</source>
        <translation>Det sjeldneste utfallet har bare %1 personer, mot %2 ledd. Den beregnede risikoen, og dermed styrken, er usikker.</translation>
    </message>
    <message>
        <source>A transform or standardising has no effect on the model of cases and controls.</source>
        <translation>Transformasjon og standardisering har ingen virkning på modellen for kasus og kontroller.</translation>
    </message>
    <message>
        <source>The outlier limit (--outlier-sd) leaves out the most informative cases. Remove it.</source>
        <translation>Grensen for uteliggere (--outlier-sd) utelater de mest informative kasusene. Fjern den.</translation>
    </message>
    <message>
        <source>%1: the covariates (%2) separate the cases of &quot;%3&quot; from the others completely, which leaves nothing for a genotype to explain. Leave out what follows from the outcome (--covariates).</source>
        <translation>%1: kovariatene (%2) skiller kasusene i «%3» fullstendig fra de andre, så en genotype har ingenting å forklare. Utelat det som følger av utfallet (--covariates).</translation>
    </message>
    <message>
        <source>A time of entry (--entry) needs a time of follow-up (--time).</source>
        <translation>En tid for inklusjon (--entry) krever en oppfølgingstid (--time).</translation>
    </message>
    <message>
        <source>A time to an event (--time) is no measurement, and has no outliers. Leave out --as-measured and --outlier-sd.</source>
        <translation>Tid til en hendelse (--time) er ingen måling og har ingen uteliggere. Utelat --as-measured og --outlier-sd.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; has the values %3. Say which of them marks a case (--case).</source>
        <translation>%1: «%2» har verdiene %3. Oppgi hvilken som angir et kasus (--case).</translation>
    </message>
    <message>
        <source>%1: nobody has the value %2 in &quot;%3&quot;. Choose the case (--case) among %4.</source>
        <translation>%1: ingen har verdien %2 i «%3». Velg kasus (--case) blant %4.</translation>
    </message>
    <message>
        <source>%1: the time &quot;%2&quot; is negative (%3). Correct it, or declare it a code for missing (--missing).</source>
        <translation>%1: tiden «%2» er negativ (%3). Rett den, eller oppgi den som kode for manglende verdi (--missing).</translation>
    </message>
    <message>
        <source>%1: the follow-up ends at %2, before the entry at %3. &quot;%4&quot; and &quot;%5&quot; must count from the same origin, such as birth.</source>
        <translation>%1: oppfølgingen slutter ved %2, før inklusjonen ved %3. «%4» og «%5» må regnes fra samme nullpunkt, for eksempel fødselen.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is constant: there are no cases or events among the %3 people of the model. Check the column, the value of a case (--case) and the filter.</source>
        <translation>%1: «%2» er konstant: det finnes ingen kasus eller hendelser blant modellens %3 personer. Kontroller kolonnen, verdien for kasus (--case) og filteret.</translation>
    </message>
    <message>
        <source>There is no list to add to. Select people first, and give that study (--study).</source>
        <translation>Det finnes ingen liste å utvide. Velg personer først, og oppgi den studien (--study).</translation>
    </message>
    <message>
        <source>The list was selected on another trait or scale. Restore that trait to add people to it.</source>
        <translation>Listen ble valgt på en annen egenskap eller skala. Gå tilbake til den egenskapen for å legge til personer.</translation>
    </message>
    <message>
        <source>Batch %1 adds %2 people (%3).</source>
        <translation>Batch %1 legger til %2 personer (%3).</translation>
    </message>
    <message>
        <source>The batch is a covariate. People in each: %1.</source>
        <translation>Batchen er en kovariat. Personer i hver: %1.</translation>
    </message>
    <message>
        <source>The batches are ignored, so a variant that was called differently in one of them may look associated. People in each: %1.</source>
        <translation>Batchene ignoreres, så en variant som ble bestemt annerledes i én av dem, kan se assosiert ut. Personer i hver: %1.</translation>
    </message>
    <message>
        <source>The batches differ so much in the trait that adjusting for them would cost %1% of the information that the later ones add, so that is not done. A variant that was called differently in one batch may look associated: confirm each hit with the batch as a covariate (--batches adjust).</source>
        <translation>Batchene er så ulike i egenskapen at justering for dem ville koste %1&#xa0;% av informasjonen de senere tilfører, så det gjøres ikke. En variant som ble bestemt annerledes i én batch, kan se assosiert ut: bekreft hvert funn med batchen som kovariat (--batches adjust).</translation>
    </message>
    <message>
        <source>Residual extremes buy the most power for a measurement, and the optimal design for a disease or an event. Case-cohort shares a sample among many traits.</source>
        <translation>Ekstrem residual gir mest styrke for en måling, og det optimale designet for en sykdom eller hendelse. Kasus-kohort deler ett utvalg mellom mange egenskaper.</translation>
    </message>
    <message>
        <source>Of extremes, half come from each tail, and the odd one from the upper.</source>
        <translation>Av de ekstreme kommer halvparten fra hver hale, og den odde fra den øvre.</translation>
    </message>
    <message>
        <source>Everyone with genotypes was analysed.</source>
        <translation>Alle med genotyper ble analysert.</translation>
    </message>
    <message>
        <source>A random sample of %4 people was selected for genotyping.</source>
        <translation>Et tilfeldig utvalg på %4 personer ble valgt til genotyping.</translation>
    </message>
    <message>
        <source>%2 cases and %1 controls were selected for genotyping in a design discordant for %3 (Zhang et al. 2006).</source>
        <translation>%2 kasus og %1 kontroller ble valgt til genotyping i et design som er diskordant for %3 (Zhang et al. 2006).</translation>
    </message>
    <message>
        <source>%2 cases and %1 controls were drawn at random for genotyping.</source>
        <translation>%2 kasus og %1 kontroller ble trukket tilfeldig til genotyping.</translation>
    </message>
    <message>
        <source>Matched cases and controls</source>
        <translation>Matchede kasus og kontroller</translation>
    </message>
    <message>
        <source>%2 cases, and %1 controls matched to them on the covariates, were selected for genotyping.</source>
        <translation>%2 kasus, og %1 kontroller matchet til dem på kovariatene, ble valgt til genotyping.</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimalt</translation>
    </message>
    <message>
        <source>The %4 people who together carry the most information on a genetic effect were selected for genotyping (Tao, Zeng and Lin, JASA 2020).</source>
        <translation>De %4 personene som til sammen bærer mest informasjon om en genetisk effekt, ble valgt til genotyping (Tao, Zeng og Lin, JASA 2020).</translation>
    </message>
    <message>
        <source>The %1 design needs a yes/no trait or an event, but &quot;%2&quot; is a measurement. Choose the optimal design, or say which value is a case (--case).</source>
        <translation>Designet %1 krever en ja/nei-egenskap eller en hendelse, men «%2» er en måling. Velg det optimale designet, eller oppgi hvilken verdi som er et kasus (--case).</translation>
    </message>
    <message>
        <source>Weights cannot be used: under this design some people had no chance of selection. Use --test robust or --method sieve, or add a random sample with --design case-cohort.</source>
        <translation>Vekter kan ikke brukes: med dette designet hadde noen ingen sjanse til å bli valgt. Bruk --test robust eller --method sieve, eller legg til et tilfeldig utvalg med --design case-cohort.</translation>
    </message>
    <message>
        <source>Retrospective</source>
        <translation>Retrospektiv</translation>
    </message>
    <message>
        <source>A time to an event needs --method retrospective, weighted or naive, and takes no --family or --secondary.</source>
        <translation>Tid til en hendelse krever --method retrospective, weighted eller naive, og tar ikke --family eller --secondary.</translation>
    </message>
    <message>
        <source>The retrospective method is for a yes/no trait or an event. Use --method sieve.</source>
        <translation>Den retrospektive metoden er for en ja/nei-egenskap eller en hendelse. Bruk --method sieve.</translation>
    </message>
    <message>
        <source>This model takes &quot;%1&quot; as a measurement. For an odds ratio, add --family logistic or leave out --method.</source>
        <translation>Denne modellen behandler «%1» som en måling. For en oddsratio: legg til --family logistic eller utelat --method.</translation>
    </message>
    <message>
        <source>The retrospective method takes one measurement, or one with two categories. Fit %1 one at a time (--expensive).</source>
        <translation>Den retrospektive metoden tar én måling, eller én med to kategorier. Tilpass %1 én om gangen (--expensive).</translation>
    </message>
    <message>
        <source>The model is separated: a term predicts the outcome perfectly, so its estimate is infinite. Drop the term, or use an exact test.</source>
        <translation>Modellen er separert: et ledd forutsier utfallet perfekt, så estimatet er uendelig. Fjern leddet, eller bruk en eksakt test.</translation>
    </message>
    <message>
        <source>Give the effect (--odds-ratio, or with a time --hazard-ratio).</source>
        <translation>Oppgi effekten (--odds-ratio, eller med en tid --hazard-ratio).</translation>
    </message>
    <message>
        <source>For a measurement, the closed form adjusts for all covariates. What trait extremes gain from declaring some independent shows by simulation (--simulate).</source>
        <translation>For en måling justerer formelen for alle kovariater. Hva ekstreme verdier vinner på at noen erklæres uavhengige, vises ved simulering (--simulate).</translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation>Andel kasus</translation>
    </message>
    <message>
        <source>The described cohort</source>
        <translation>Den beskrevne kohorten</translation>
    </message>
    <message>
        <source>%1 people of the optimal design match %2 random people.</source>
        <translation>%1 personer i det optimale designet tilsvarer %2 tilfeldige.</translation>
    </message>
    <message>
        <source>Odds ratio per allele</source>
        <translation>Oddsratio per allel</translation>
    </message>
    <message>
        <source>For a yes/no trait.</source>
        <translation>For en ja/nei-egenskap.</translation>
    </message>
    <message>
        <source>Hazard ratio per allele</source>
        <translation>Hasardratio per allel</translation>
    </message>
    <message>
        <source>For a time to an event.</source>
        <translation>For tid til en hendelse.</translation>
    </message>
    <message>
        <source>An odds ratio is for a yes/no trait, and a hazard ratio for an event with --time. For a measurement, give --beta or --variance-explained.</source>
        <translation>En oddsratio er for en ja/nei-egenskap, og en hasardratio for en hendelse med --time. For en måling: oppgi --beta eller --variance-explained.</translation>
    </message>
    <message>
        <source>For a yes/no trait. The covariates&apos; effects are then log odds ratios.</source>
        <translation>For en ja/nei-egenskap. Kovariatenes effekter er da log-oddsratioer.</translation>
    </message>
    <message>
        <source>a measurement</source>
        <translation>en måling</translation>
    </message>
    <message>
        <source>Batch %1, on plates of its own, added the %2 people who carried the most information given those already chosen.</source>
        <translation>Batch %1, på egne plater, la til de %2 personene som bar mest informasjon gitt dem som allerede var valgt.</translation>
    </message>
    <message>
        <source>Of these, %1 were cases.</source>
        <translation>Av disse var %1 kasus.</translation>
    </message>
    <message>
        <source>Of these, %1 had the event by the time %2.</source>
        <translation>Av disse fikk %1 hendelsen innen tiden %2.</translation>
    </message>
    <message>
        <source>They were at risk from the time %1.</source>
        <translation>De var under risiko fra tiden %1.</translation>
    </message>
    <message>
        <source>The risk was modelled on %1 by logistic regression.</source>
        <translation>Risikoen ble modellert på %1 ved logistisk regresjon.</translation>
    </message>
    <message>
        <source>The hazard was modelled on %1 by Cox regression, with Efron&apos;s method for ties.</source>
        <translation>Hasarden ble modellert på %1 ved Cox-regresjon, med Efrons metode for sammenfallende tider.</translation>
    </message>
    <message>
        <source>The genotype was assumed to be independent of %1.</source>
        <translation>Genotypen ble antatt å være uavhengig av %1.</translation>
    </message>
    <message>
        <source>The list was extended. Only the saved study can repeat it.</source>
        <translation>Listen er utvidet. Bare den lagrede studien kan gjenta den.</translation>
    </message>
    <message>
        <source>These people are too few, or too alike, for a test. Select more.</source>
        <translation>Disse personene er for få, eller for like, til en test. Velg flere.</translation>
    </message>
    <message>
        <source>The list keeps %1% of the cohort&apos;s information. Its power is %2% for %3.</source>
        <translation>Listen beholder %1&#xa0;% av kohortens informasjon. Styrken er %2&#xa0;% for %3.</translation>
    </message>
    <message>
        <source>The list&apos;s power is not known. %1</source>
        <translation>Listens styrke er ukjent. %1</translation>
    </message>
    <message>
        <source>Before: %1 people, %2% of the information and a power of %3%. After: %4 people, %5% and %6%.</source>
        <translation>Før: %1 personer, %2&#xa0;% av informasjonen og en styrke på %3&#xa0;%. Etter: %4 personer, %5&#xa0;% og %6&#xa0;%.</translation>
    </message>
    <message>
        <source>An extended list has neither thresholds nor weights. The robust test and the default estimates need neither.</source>
        <translation>En utvidet liste har verken terskler eller vekter. Den robuste testen og standardestimatene trenger ingen av delene.</translation>
    </message>
    <message>
        <source>%1 do not suit a yes/no trait or an event: adjusting for the covariates among them can remove most of the signal. Their power is %2%. The optimal design (--design optimal) has %3% with as many people.</source>
        <translation>%1 passer ikke for en ja/nei-egenskap eller en hendelse: justering for kovariatene blant dem kan fjerne det meste av signalet. Styrken er %2&#xa0;%. Det optimale designet (--design optimal) har %3&#xa0;% med like mange personer.</translation>
    </message>
    <message>
        <source>People to add</source>
        <translation>Antall å legge til</translation>
    </message>
    <message>
        <source>How many more can be genotyped.</source>
        <translation>Hvor mange flere som kan genotypes.</translation>
    </message>
    <message>
        <source>The higher number, or yes</source>
        <translation>Det høyeste tallet, eller ja</translation>
    </message>
    <message>
        <source>Every other value is a control, or is censored.</source>
        <translation>Alle andre verdier er kontroller eller sensurert.</translation>
    </message>
    <message>
        <source>A case-cohort sample cannot be extended, since its weights need everyone&apos;s chance of selection. Draw a larger one with the same seed, which keeps most of these people.</source>
        <translation>Et kasus-kohort-utvalg kan ikke utvides, siden vektene krever alles sannsynlighet for å bli valgt. Trekk et større med samme frø, som beholder de fleste av disse personene.</translation>
    </message>
    <message>
        <source>A list takes up to %1 batches.</source>
        <translation>En liste kan ha opptil %1 batcher.</translation>
    </message>
    <message>
        <source>Matching was within risk sets.</source>
        <translation>Matchingen skjedde innenfor risikosett.</translation>
    </message>
    <message>
        <source>For a skewed trait, the closed form of the optimal design is rough. Check it by simulation (--simulate).</source>
        <translation>For en skjev egenskap er formelen for det optimale designet grov. Kontroller den ved simulering (--simulate).</translation>
    </message>
    <message>
        <source>A BGEN does not say which allele is REF. The first was taken, so effects are those of the second. If the file has them the other way round, choose the last (--bgen-ref).</source>
        <translation>En BGEN sier ikke hvilket allel som er REF. Det første ble valgt, så effektene gjelder det andre. Hvis filen har dem i motsatt rekkefølge, velg det siste (--bgen-ref).</translation>
    </message>
    <message>
        <source>The last allele of the BGEN is REF, so effects are those of the first.</source>
        <translation>Det siste allelet i BGEN-filen er REF, så effektene gjelder det første.</translation>
    </message>
    <message>
        <source>%1 goes on after the %2 variants that its header counts. Write or copy it again.</source>
        <translation>%1 fortsetter etter de %2 variantene som hodet oppgir. Skriv eller kopier den på nytt.</translation>
    </message>
    <message>
        <source>%1 is not a BGEN of version 1.1, 1.2 or 1.3. Convert it with qctool.</source>
        <translation>%1 er ikke en BGEN av versjon 1.1, 1.2 eller 1.3. Konverter den med qctool.</translation>
    </message>
    <message>
        <source>%1 does not name its samples. Put its .sample beside it, or choose it (--sample-file).</source>
        <translation>%1 navngir ikke prøvene. Legg .sample-filen ved siden av, eller velg den (--sample-file).</translation>
    </message>
    <message>
        <source>%1 lists %2 samples, but %3 holds %4. Choose the .sample that came with it (--sample-file).</source>
        <translation>%1 lister %2 prøver, men %3 har %4. Velg .sample-filen som fulgte med (--sample-file).</translation>
    </message>
    <message>
        <source>%1 has &quot;%2&quot; as sample %3, where %4 has &quot;%5&quot;. Restore the order of the .sample, or remove it.</source>
        <translation>%1 har «%2» som prøve %3, der %4 har «%5». Gjenopprett rekkefølgen i .sample-filen, eller fjern den.</translation>
    </message>
    <message>
        <source>%1: record %2 is damaged. Copy or download the file again.</source>
        <translation>%1: post %2 er skadet. Kopier eller last ned filen på nytt.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a call of %4. Write all its calls as C/T or CT, or all as 0, 1 or 2, and leave a failed one empty.</source>
        <translation>%1, linje %2: «%3» er ikke en avlesning av %4. Skriv alle avlesningene som C/T eller CT, eller alle som 0, 1 eller 2, og la en mislykket stå tom.</translation>
    </message>
    <message>
        <source>%1 does not say which allele is REF. Effects are those of the rarer allele.</source>
        <translation>%1 sier ikke hvilket allel som er REF. Effektene gjelder det sjeldneste allelet.</translation>
    </message>
    <message>
        <source>Calls of no-template controls and unnamed wells were skipped: %1.</source>
        <translation>Avlesninger av kontroller uten templat og brønner uten navn ble hoppet over: %1.</translation>
    </message>
    <message>
        <source>No-template controls or unnamed wells that have a genotype: %1 (%2). Ask the lab about contamination.</source>
        <translation>Kontroller uten templat eller brønner uten navn som har en genotype: %1 (%2). Spør laboratoriet om kontaminering.</translation>
    </message>
    <message>
        <source>Replicate calls were merged: %1.</source>
        <translation>Gjentatte avlesninger ble slått sammen: %1.</translation>
    </message>
    <message>
        <source>Replicates that disagree count as missing: %1 (%2).</source>
        <translation>Gjentak som ikke stemmer overens, regnes som manglende: %1 (%2).</translation>
    </message>
    <message>
        <source>Assays with more than two alleles get a row for each rarer one: %1 (%2). Check that all their calls are from one strand.</source>
        <translation>Analyser med flere enn to alleler får én rad for hvert av de sjeldnere: %1 (%2). Kontroller at alle avlesningene er fra samme tråd.</translation>
    </message>
    <message>
        <source>Columns of %1 that were not read as calls: %2 (%3).</source>
        <translation>Kolonner i %1 som ikke ble lest som avlesninger: %2 (%3).</translation>
    </message>
    <message>
        <source>Variants at which dosages further than 0.1 from a call count as missing: %1 (%2).</source>
        <translation>Varianter der doser lenger enn 0,1 fra en avlesning regnes som manglende: %1 (%2).</translation>
    </message>
    <message>
        <source>Variants on X at which heterozygous males count as missing: %1 (%2). If there are many, check the sexes (tailwise qc).</source>
        <translation>Varianter på X der heterozygote menn regnes som manglende: %1 (%2). Hvis det er mange, kontroller kjønnene (tailwise qc).</translation>
    </message>
    <message>
        <source>Variants on X with so many heterozygous males that they were tested as pseudo-autosomal: %1 (%2). Check the sexes (--sex).</source>
        <translation>Varianter på X med så mange heterozygote menn at de ble testet som pseudoautosomale: %1 (%2). Kontroller kjønnene (--sex).</translation>
    </message>
    <message>
        <source>The genotypes are dosages, and are used as they are.</source>
        <translation>Genotypene er doser, og brukes som de er.</translation>
    </message>
    <message>
        <source>The imputation quality (--min-info) comes from dosages. Read them (--dosage), or set it to 0.</source>
        <translation>Imputeringskvaliteten (--min-info) kommer fra doser. Les dem (--dosage), eller sett den til 0.</translation>
    </message>
    <message>
        <source>A .bed, .pgen, .bgen, .ped, .raw, VCF or BCF, or a table of calls. Give several for one file per chromosome.</source>
        <translation>En .bed, .pgen, .bgen, .ped, .raw, VCF eller BCF, eller en tabell med avlesninger. Oppgi flere for én fil per kromosom.</translation>
    </message>
    <message>
        <source>Uses the dosages of a VCF or a .pgen in place of its calls. A .bgen needs no such choice.</source>
        <translation>Bruker dosene i en VCF eller en .pgen i stedet for avlesningene. En .bgen trenger ikke dette valget.</translation>
    </message>
    <message>
        <source>Skips variants whose dosages have a lower r² among the analysed. 0.3 and 0.8 are usual.</source>
        <translation>Hopper over varianter der dosene har lavere r² blant de analyserte. 0,3 og 0,8 er vanlig.</translation>
    </message>
    <message>
        <source>Reference allele</source>
        <translation>Referanseallel</translation>
    </message>
    <message>
        <source>Which allele of a BGEN is REF. It is the first in UK Biobank&apos;s files, and the last in those that plink2 writes unasked.</source>
        <translation>Hvilket allel i en BGEN som er REF. Det er det første i UK Biobanks filer, og det siste i dem plink2 skriver som standard.</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>Det første</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>Det siste</translation>
    </message>
    <message>
        <source>Sample names</source>
        <translation>Prøvenavn</translation>
    </message>
    <message>
        <source>The .sample of a BGEN. Default: the one beside it, or else the names within.</source>
        <translation>.sample-filen til en BGEN. Standard: den som ligger ved siden av, ellers navnene i filen.</translation>
    </message>
    <message>
        <source>Wells that the lab marked as omitted were skipped: %1.</source>
        <translation>Brønner som laboratoriet har merket som utelatt, ble hoppet over: %1.</translation>
    </message>
    <message>
        <source>Lines of %1 that hold no call: %2 (%3).</source>
        <translation>Linjer i %1 uten avlesning: %2 (%3).</translation>
    </message>
    <message>
        <source>%1, line %2 ends before its call. Copy or export the file again.</source>
        <translation>%1, linje %2 slutter før avlesningen. Kopier eller eksporter filen på nytt.</translation>
    </message>
    <message>
        <source>%1 is a kind of .pgen that cannot be read. Write it again with plink2 --make-pgen.</source>
        <translation>%1 er en type .pgen som ikke kan leses. Skriv den på nytt med plink2 --make-pgen.</translation>
    </message>
    <message>
        <source>%1 holds %2 variants and %3 samples, but %4 lists %5 and %6 lists %7. One of the three is truncated or from another data set; copy them again.</source>
        <translation>%1 har %2 varianter og %3 prøver, men %4 lister %5 og %6 lister %7. En av de tre er avkortet eller fra et annet datasett; kopier dem på nytt.</translation>
    </message>
    <message>
        <source>%1 has dosages for %2 variants, but its calls are read, so uncertain genotypes are missing. Unless the test counts genotypes, read the dosages (--dosage).</source>
        <translation>%1 har doser for %2 varianter, men avlesningene blir lest, så usikre genotyper mangler. Les dosene (--dosage), med mindre testen teller genotyper.</translation>
    </message>
    <message>
        <source>%1: record %2 is damaged, or does not fit its line in %3. Copy both files again.</source>
        <translation>%1: post %2 er skadet, eller passer ikke til linjen sin i %3. Kopier begge filene på nytt.</translation>
    </message>
    <message>
        <source>%1, line %2 has %3 fields, but the %4 variants of %5 need %6. One of the two is truncated or from another data set; copy them again.</source>
        <translation>%1, linje %2 har %3 felt, men de %4 variantene i %5 trenger %6. En av de to er avkortet eller fra et annet datasett; kopier dem på nytt.</translation>
    </message>
    <message>
        <source>more than two alleles</source>
        <translation>flere enn to alleler</translation>
    </message>
    <message>
        <source>Variants with more than two alleles, which a .ped cannot have: %1 (%2). Check their strands.</source>
        <translation>Varianter med flere enn to alleler, noe en .ped ikke kan ha: %1 (%2). Kontroller trådene.</translation>
    </message>
    <message>
        <source>%1 does not start with the headings of a .raw, from FID to PHENOTYPE. Make it with plink2 --export A.</source>
        <translation>%1 begynner ikke med overskriftene til en .raw, fra FID til PHENOTYPE. Lag den med plink2 --export A.</translation>
    </message>
    <message>
        <source>%1, line %2 has %3 fields, but the header has %4. Copy or export the file again.</source>
        <translation>%1, linje %2 har %3 felt, men overskriften har %4. Kopier eller eksporter filen på nytt.</translation>
    </message>
    <message>
        <source>%1, line %2: %3 has &quot;%4&quot;, where a .raw has a number from 0 to 2, or NA. Correct it.</source>
        <translation>%1, linje %2: %3 har «%4», der en .raw har et tall fra 0 til 2, eller NA. Rett det.</translation>
    </message>
    <message>
        <source>%1 has no dosages. Leave out --dosage, or use a .pgen, a .bgen or a VCF with a DS field.</source>
        <translation>%1 har ingen doser. Utelat --dosage, eller bruk en .pgen, en .bgen eller en VCF med et DS-felt.</translation>
    </message>
    <message>
        <source>%1, line %2: below its headings, a .sample needs a line of column types, such as &quot;0 0 0 D&quot;. Add it, or restore the file.</source>
        <translation>%1, linje %2: under overskriftene trenger en .sample en linje med kolonnetyper, som «0 0 0 D». Legg den til, eller gjenopprett filen.</translation>
    </message>
    <message>
        <source>People without a recorded sex, which their X chromosome told: %1.</source>
        <translation>Personer uten registrert kjønn, der X-kromosomet avgjorde det: %1.</translation>
    </message>
    <message>
        <source>Males, who have one X outside the pseudo-autosomal regions: %1. Their allele counts as 0 or 2.</source>
        <translation>Menn, som har ett X utenfor de pseudoautosomale områdene: %1. Allelet deres teller som 0 eller 2.</translation>
    </message>
    <message>
        <source>People of unknown sex, who are taken to have two X chromosomes unless the file calls them haploid: %1. Name the cohort&apos;s column of sexes (--sex).</source>
        <translation>Personer med ukjent kjønn, som antas å ha to X-kromosomer med mindre filen oppgir dem som haploide: %1. Oppgi kohortens kolonne for kjønn (--sex).</translation>
    </message>
    <message>
        <source>%1, line %2: the header needs POS, ID, REF and ALT. Restore the file.</source>
        <translation>%1, linje %2: overskriften trenger POS, ID, REF og ALT. Gjenopprett filen.</translation>
    </message>
    <message>
        <source>%1, line %2: a variant needs %3 fields. Restore the file.</source>
        <translation>%1, linje %2: en variant trenger %3 felt. Gjenopprett filen.</translation>
    </message>
    <message>
        <source>%1 is not a VCF or BCF file, or its header is damaged. Check it with bcftools view. Other genotypes need their usual ending: .bed, .pgen, .bgen, .ped, .raw, .csv, .tsv, .txt or .xlsx.</source>
        <translation>%1 er ikke en VCF- eller BCF-fil, eller hodet er skadet. Kontroller den med bcftools view. Andre genotyper trenger sin vanlige endelse: .bed, .pgen, .bgen, .ped, .raw, .csv, .tsv, .txt eller .xlsx.</translation>
    </message>
    <message>
        <source>Tells who has one X, and is checked against it. Default: a column named sex or gender.</source>
        <translation>Sier hvem som har ett X, og kontrolleres mot det. Standard: en kolonne som heter sex eller gender.</translation>
    </message>
    <message>
        <source>%1 has no effects with standard errors. Use the QQ plot.</source>
        <translation>%1 har ingen effekter med standardfeil. Bruk QQ-plottet.</translation>
    </message>
    <message>
        <source>%1, line %2: the variant cannot be read. Export the file again.</source>
        <translation>%1, linje %2: varianten kan ikke leses. Eksporter filen på nytt.</translation>
    </message>
    <message>
        <source>%1 is not an annotation. Give it the columns GENE, CONSEQUENCE, and either ID or CHROM POS REF ALT.</source>
        <translation>%1 er ikke en annotasjon. Gi den kolonnene GENE, CONSEQUENCE og enten ID eller CHROM POS REF ALT.</translation>
    </message>
    <message>
        <source>%1 has no genes and consequences (ANN, CSQ or BCSQ). Annotate a VCF of its variants with SnpEff, VEP or bcftools csq, and give that file, or a table of ID GENE CONSEQUENCE, as the annotation (--annotation).</source>
        <translation>%1 har ingen gener og konsekvenser (ANN, CSQ eller BCSQ). Annoter en VCF av variantene med SnpEff, VEP eller bcftools csq, og oppgi den filen, eller en tabell med ID GENE CONSEQUENCE, som annotasjon (--annotation).</translation>
    </message>
    <message>
        <source>Loss of function</source>
        <translation>Funksjonstap</translation>
    </message>
    <message>
        <source>Coding</source>
        <translation>Kodende</translation>
    </message>
    <message>
        <source>Synonymous (control)</source>
        <translation>Synonyme (kontroll)</translation>
    </message>
    <message>
        <source>other</source>
        <translation>annet</translation>
    </message>
    <message>
        <source>synonymous</source>
        <translation>synonym</translation>
    </message>
    <message>
        <source>protein-altering</source>
        <translation>endrer proteinet</translation>
    </message>
    <message>
        <source>loss of function</source>
        <translation>funksjonstap</translation>
    </message>
    <message>
        <source>%1, line %2: a GTF or GFF3 has nine columns parted by tabs, with a start and an end in the fourth and fifth. Correct the line, or fetch the file again.</source>
        <translation>%1, linje %2: en GTF eller GFF3 har ni kolonner skilt med tabulator, med start og slutt i den fjerde og femte. Rett linjen, eller hent filen på nytt.</translation>
    </message>
    <message>
        <source>%1 has no genes. Choose a GTF or GFF3 of genes and their exons.</source>
        <translation>%1 har ingen gener. Velg en GTF eller GFF3 med gener og eksonene deres.</translation>
    </message>
    <message>
        <source>the genes are on %1, and the variants on %2</source>
        <translation>genene er på %1 og variantene på %2</translation>
    </message>
    <message>
        <source>chromosome %1 has %2 bases for the genes, and %3 for the variants</source>
        <translation>kromosom %1 har %2 baser for genene og %3 for variantene</translation>
    </message>
    <message>
        <source>%1 lies past the end of chromosome %2</source>
        <translation>%1 ligger forbi enden av kromosom %2</translation>
    </message>
    <message>
        <source>a variant lies at %1, past the end of chromosome %2</source>
        <translation>en variant ligger på %1, forbi enden av kromosom %2</translation>
    </message>
    <message>
        <source>the genes lie on contigs such as %1, and the variants on %2</source>
        <translation>genene ligger på kontiger som %1 og variantene på %2</translation>
    </message>
    <message>
        <source>%1 seems to be for another genome build than %2: %3. Variants would be given the wrong genes. Use genes of the variants&apos; build.</source>
        <translation>%1 ser ut til å gjelde en annen genomversjon enn %2: %3. Variantene ville få feil gener. Bruk gener fra variantenes versjon.</translation>
    </message>
    <message>
        <source>Chromosomes of %1 on which %2 has no gene: %3 (%4). Check that the two are of one genome build.</source>
        <translation>Kromosomer i %1 der %2 ikke har noe gen: %3 (%4). Sjekk at de to har samme genomversjon.</translation>
    </message>
    <message>
        <source>Records of %1 with consequences in %2: %3.</source>
        <translation>Poster i %1 med konsekvenser i %2: %3.</translation>
    </message>
    <message>
        <source>Records of %1 whose annotation names none of their alleles are in no mask: %2 (%3). Annotate the file after its alleles are split and normalised.</source>
        <translation>Poster i %1 der annotasjonen ikke nevner noen av allelene, er ikke med i noen maske: %2 (%3). Annoter filen etter at allelene er splittet og normalisert.</translation>
    </message>
    <message>
        <source>The %1 test cannot be conditioned on variants. Use the robust test (--test robust).</source>
        <translation>Testen %1 kan ikke betinges på varianter. Bruk den robuste testen (--test robust).</translation>
    </message>
    <message>
        <source>Conditioned on %1.</source>
        <translation>Betinget på %1.</translation>
    </message>
    <message>
        <source>%1 has no variant %2. Check the variants to condition on (--condition).</source>
        <translation>%1 har ingen variant %2. Sjekk variantene det skal betinges på (--condition).</translation>
    </message>
    <message>
        <source>IDs of %1 that stand for several alleles give their consequence to all: %2 (%3). Name the variants by CHROM POS REF ALT.</source>
        <translation>ID-er i %1 som står for flere alleler, gir konsekvensen sin til alle: %2 (%3). Oppgi variantene med CHROM POS REF ALT.</translation>
    </message>
    <message>
        <source>Consequences without a gene are in no mask: %1 (%2).</source>
        <translation>Konsekvenser uten gen er ikke med i noen maske: %1 (%2).</translation>
    </message>
    <message>
        <source>Consequences that belong to no mask: %1.</source>
        <translation>Konsekvenser som ikke hører til noen maske: %1.</translation>
    </message>
    <message>
        <source>No variant of %1 is in these masks. Check that %2 annotates these variants, on the same genome build. %3</source>
        <translation>Ingen variant i %1 er med i disse maskene. Sjekk at %2 annoterer disse variantene, på samme genomversjon. %3</translation>
    </message>
    <message>
        <source>conditioned on</source>
        <translation>betinget på</translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;. The nearest names are %2.</source>
        <translation>Det finnes ikke noe sett «%1». De nærmeste navnene er %2.</translation>
    </message>
    <message>
        <source>no variants in this mask</source>
        <translation>ingen varianter i denne masken</translation>
    </message>
    <message>
        <source>Condition on variants</source>
        <translation>Beting på varianter</translation>
    </message>
    <message>
        <source>IDs of variants whose genotypes become covariates, so that only further signals remain.</source>
        <translation>ID-er for varianter der genotypene blir kovariater, slik at bare andre signaler står igjen.</translation>
    </message>
    <message>
        <source>Genes of %1 that hold no variant, and so have no row: %2.</source>
        <translation>Gener i %1 som ikke har noen variant, og derfor ingen rad: %2.</translation>
    </message>
    <message>
        <source>A GTF or GFF3, a table of SET ID or of SET CHROM START END, a BED file, or the sets of SKAT, regenie, SAIGE or PLINK.</source>
        <translation>En GTF eller GFF3, en tabell med SET ID eller SET CHROM START END, en BED-fil, eller settene til SKAT, regenie, SAIGE eller PLINK.</translation>
    </message>
    <message>
        <source>Genes by consequence</source>
        <translation>Gener etter konsekvens</translation>
    </message>
    <message>
        <source>Takes the genes from the variants&apos; annotation, in place of a file of sets. Coding includes loss of function. Synonymous variants should show nothing.</source>
        <translation>Henter genene fra variantenes annotasjon, i stedet for en fil med sett. Kodende omfatter funksjonstap. Synonyme varianter bør ikke vise noe.</translation>
    </message>
    <message>
        <source>Annotation</source>
        <translation>Annotasjon</translation>
    </message>
    <message>
        <source>For genotypes that have none of their own: an annotated VCF, or a table of ID GENE CONSEQUENCE.</source>
        <translation>For genotyper uten egen annotasjon: en annotert VCF, eller en tabell med ID GENE CONSEQUENCE.</translation>
    </message>
    <message>
        <source>Burden suits effects in one direction, SKAT a mix of directions, and ACAT-V a few strong variants. SKAT-O and ACAT-O adapt to the gene; joint tests all variants at once.</source>
        <translation>Byrde passer for effekter i én retning, SKAT for blandede retninger og ACAT-V for noen få sterke varianter. SKAT-O og ACAT-O tilpasser seg genet; samlet tester alle variantene på én gang.</translation>
    </message>
    <message>
        <source>The shares of the burden that are tried: 0 is SKAT and 1 the burden test. Default: 0, 0.01, 0.04, 0.09, 0.25, 0.5 and 1.</source>
        <translation>Andelene av byrden som prøves: 0 er SKAT og 1 er byrdetesten. Standard: 0; 0,01; 0,04; 0,09; 0,25; 0,5 og 1.</translation>
    </message>
    <message>
        <source>Give one of a file of sets (--sets), consequences (--masks) or the width of sliding windows (--window).</source>
        <translation>Oppgi enten en fil med sett (--sets), konsekvenser (--masks) eller bredden på glidende vinduer (--window).</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Metoder</translation>
    </message>
    <message>
        <source>The gene tests to compare.</source>
        <translation>Gentestene som skal sammenlignes.</translation>
    </message>
    <message>
        <source>Choose at least one method (--method).</source>
        <translation>Velg minst én metode (--method).</translation>
    </message>
    <message>
        <source>Without the genotypes, loci are told apart by distance alone, and so may not be independent.</source>
        <translation>Uten genotypene skilles loci bare ved avstand, og de er derfor kanskje ikke uavhengige.</translation>
    </message>
    <message>
        <source>Significant variants that are not in the genotypes join a locus by distance alone: %1 (%2).</source>
        <translation>Signifikante varianter som ikke finnes i genotypene, legges til et locus bare etter avstand: %1 (%2).</translation>
    </message>
    <message>
        <source>Significant variants without a position are in no locus: %1 (%2).</source>
        <translation>Signifikante varianter uten posisjon er ikke med i noe locus: %1 (%2).</translation>
    </message>
    <message>
        <source>Leads that are linked to a stronger one further away, and so are hardly signals of their own: %1 (%2).</source>
        <translation>Toppvarianter som er koblet til en sterkere lenger unna, og derfor neppe er egne signaler: %1 (%2).</translation>
    </message>
    <message>
        <source>Peaks that were joined to a stronger, linked one further away: %1 (%2).</source>
        <translation>Topper som ble slått sammen med en sterkere, koblet topp lenger unna: %1 (%2).</translation>
    </message>
    <message>
        <source>Gene positions</source>
        <translation>Genenes posisjoner</translation>
    </message>
    <message>
        <source>A GTF or GFF3, or a file of sets, for naming loci and for the gene track. Default: the study&apos;s sets.</source>
        <translation>En GTF eller GFF3, eller en fil med sett, til å navngi loci og til gensporet. Standard: studiens sett.</translation>
    </message>
    <message>
        <source>P of a lead variant</source>
        <translation>P for en toppvariant</translation>
    </message>
    <message>
        <source>A locus needs a variant at least this significant. Default: 5e-8.</source>
        <translation>Et locus trenger en variant som er minst så signifikant. Standard: 5e-8.</translation>
    </message>
    <message>
        <source>Weaker variants are not counted in a locus.</source>
        <translation>Svakere varianter telles ikke med i et locus.</translation>
    </message>
    <message>
        <source>A variant that is linked less closely is another signal.</source>
        <translation>En variant som er svakere koblet, er et annet signal.</translation>
    </message>
    <message>
        <source>Distance from the lead (kb)</source>
        <translation>Avstand fra toppen (kb)</translation>
    </message>
    <message>
        <source>A variant that lies further away is another signal. Default: 1,000, but linked peaks on one chromosome are joined.</source>
        <translation>En variant som ligger lenger unna, er et annet signal. Standard: 1 000, men koblede topper på samme kromosom slås sammen.</translation>
    </message>
    <message>
        <source>%1 holds genes or sets, and loci are made of variants. Run a scan of the variants.</source>
        <translation>%1 inneholder gener eller sett, og loci består av varianter. Kjør en skanning av variantene.</translation>
    </message>
    <message>
        <source>Variants with P up to %1: %2. Loci: %3.</source>
        <translation>Varianter med P opptil %1: %2. Loci: %3.</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Bredde (mm)</translation>
    </message>
    <message>
        <source>A journal&apos;s column is about 85 mm wide, and its page 180.</source>
        <translation>En spalte i et tidsskrift er omtrent 85 mm bred, og siden 180.</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Høyde (mm)</translation>
    </message>
    <message>
        <source>Of the whole figure.</source>
        <translation>For hele figuren.</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Skriftstørrelse (pt)</translation>
    </message>
    <message>
        <source>Lines and dots grow and shrink with it.</source>
        <translation>Linjer og prikker vokser og krymper med den.</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>Oppløsning (dpi)</translation>
    </message>
    <message>
        <source>For a PNG. Journals ask for 300 or more.</source>
        <translation>For PNG. Tidsskrifter ber om 300 eller mer.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Bredde</translation>
    </message>
    <message>
        <source>In pixels, at 96 per inch.</source>
        <translation>I piksler, med 96 per tomme.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Høyde</translation>
    </message>
    <message>
        <source>Genome build</source>
        <translation>Genomversjon</translation>
    </message>
    <message>
        <source>Such as GRCh38. Default: what the genotypes&apos; header shows.</source>
        <translation>For eksempel GRCh38. Standard: det som hodet i genotypefilen viser.</translation>
    </message>
    <message>
        <source>Genotyping technology</source>
        <translation>Genotypingsteknologi</translation>
    </message>
    <message>
        <source>Such as Genome-wide genotyping array, or Exome-wide sequencing.</source>
        <translation>For eksempel Genome-wide genotyping array eller Exome-wide sequencing.</translation>
    </message>
    <message>
        <source>Ancestry category</source>
        <translation>Avstamningskategori</translation>
    </message>
    <message>
        <source>In the Catalog&apos;s words, such as European or East Asian.</source>
        <translation>Med katalogens ord, for eksempel European eller East Asian.</translation>
    </message>
    <message>
        <source>With the trait and all covariates</source>
        <translation>Med egenskapen og alle kovariater</translation>
    </message>
    <message>
        <source>In the cohort&apos;s table</source>
        <translation>I kohortens tabell</translation>
    </message>
    <message>
        <source>withdrew</source>
        <translation>trakk seg</translation>
    </message>
    <message>
        <source>Enrolled</source>
        <translation>Innrullert</translation>
    </message>
    <message>
        <source>the sample failed</source>
        <translation>prøven mislyktes</translation>
    </message>
    <message>
        <source>on the list of exclusions</source>
        <translation>på eksklusjonslisten</translation>
    </message>
    <message>
        <source>not selected by the design</source>
        <translation>ikke valgt av designet</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Valgt</translation>
    </message>
    <message>
        <source>The study has no results to report. Run an analysis first.</source>
        <translation>Studien har ingen resultater å rapportere. Kjør en analyse først.</translation>
    </message>
    <message>
        <source>The study has changed since these results were made, so a report would describe them wrongly. Run the analysis again.</source>
        <translation>Studien er endret etter at disse resultatene ble laget, så en rapport ville beskrive dem feil. Kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>There is no record of the settings that made these results. The methods are described by the study&apos;s settings: check that they are the same.</source>
        <translation>Innstillingene bak disse resultatene er ikke registrert. Metodene er beskrevet etter studiens innstillinger: sjekk at de er de samme.</translation>
    </message>
    <message>
        <source>left out after the genotype checks</source>
        <translation>utelatt etter genotypekontrollen</translation>
    </message>
    <message>
        <source>no genotypes</source>
        <translation>ingen genotyper</translation>
    </message>
    <message>
        <source>no value for a term of the test, or in neither group</source>
        <translation>mangler verdi for et ledd i testen, eller er ikke i noen av gruppene</translation>
    </message>
    <message>
        <source>Analysed</source>
        <translation>Analysert</translation>
    </message>
    <message>
        <source>%1 has no column %2, which the GWAS Catalog needs. Export a scan of variants.</source>
        <translation>%1 har ingen kolonne %2, som GWAS Catalog trenger. Eksporter en skanning av varianter.</translation>
    </message>
    <message>
        <source>Variants written: %1.</source>
        <translation>Varianter skrevet: %1.</translation>
    </message>
    <message>
        <source>no effect, standard error or frequency</source>
        <translation>ingen effekt, standardfeil eller frekvens</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>ingen posisjon</translation>
    </message>
    <message>
        <source>not on chromosome 1 to 22, X, Y or MT</source>
        <translation>ikke på kromosom 1 til 22, X, Y eller MT</translation>
    </message>
    <message>
        <source>alleles other than A, C, G and T</source>
        <translation>andre alleler enn A, C, G og T</translation>
    </message>
    <message>
        <source>Variants that the format cannot hold (%1): %2 (%3).</source>
        <translation>Varianter som formatet ikke har plass til (%1): %2 (%3).</translation>
    </message>
    <message>
        <source>%1 has no variant for the GWAS Catalog. %2</source>
        <translation>%1 har ingen variant for GWAS Catalog. %2</translation>
    </message>
    <message>
        <source>The GWAS Catalog takes tab-separated text. End the name %1 in .tsv or .tsv.gz.</source>
        <translation>GWAS Catalog tar imot tabulatordelt tekst. La navnet %1 slutte på .tsv eller .tsv.gz.</translation>
    </message>
    <message>
        <source>The metadata are in %1.</source>
        <translation>Metadataene ligger i %1.</translation>
    </message>
    <message>
        <source>The GWAS Catalog also asks for: %1.</source>
        <translation>GWAS Catalog ber også om: %1.</translation>
    </message>
    <message>
        <source>In unrelated people, this gives a power of %1% for %2.</source>
        <translation>Blant ubeslektede gir dette en styrke på %1&#xa0;% for %2.</translation>
    </message>
    <message>
        <source>A random sample would need %1 people for the same.</source>
        <translation>Et tilfeldig utvalg ville trenge %1 personer for det samme.</translation>
    </message>
    <message>
        <source>The power reaches 80% at %1.</source>
        <translation>Styrken når 80&#xa0;% ved %1.</translation>
    </message>
    <message>
        <source>The analysis was done with Tailwise %1.</source>
        <translation>Analysen ble gjort med Tailwise %1.</translation>
    </message>
    <message>
        <source>Genotypes at %1 variants were available for the %2 people who were analysed.</source>
        <translation>Genotyper for %1 varianter forelå for de %2 personene som ble analysert.</translation>
    </message>
    <message>
        <source>Checks of the analysed samples flagged none.</source>
        <translation>Kontrollen av de analyserte prøvene flagget ingen.</translation>
    </message>
    <message>
        <source>Checks of the analysed samples flagged %1, which were kept.</source>
        <translation>Kontrollen av de analyserte prøvene flagget %1, som ble beholdt.</translation>
    </message>
    <message>
        <source>Imputed dosages were used.</source>
        <translation>Imputerte doser ble brukt.</translation>
    </message>
    <message>
        <source>a minor allele frequency of %1</source>
        <translation>en frekvens av det sjeldne allelet på %1</translation>
    </message>
    <message>
        <source>%1 copies of the minor allele</source>
        <translation>%1 kopier av det sjeldne allelet</translation>
    </message>
    <message>
        <source>a call rate of %1</source>
        <translation>en avlesningsrate på %1</translation>
    </message>
    <message>
        <source>an imputation r² of %1</source>
        <translation>en imputerings-r² på %1</translation>
    </message>
    <message>
        <source>A variant needed at least %1.</source>
        <translation>En variant måtte ha minst %1.</translation>
    </message>
    <message>
        <source>Records that had failed a filter of the variant caller were left out.</source>
        <translation>Poster som ikke besto et filter i variantkallingen, ble utelatt.</translation>
    </message>
    <message>
        <source>Only the region %1 was analysed.</source>
        <translation>Bare regionen %1 ble analysert.</translation>
    </message>
    <message>
        <source>Kinship (%1) and principal components (%2) were estimated from common variants.</source>
        <translation>Slektskap (%1) og prinsipalkomponenter (%2) ble estimert fra vanlige varianter.</translation>
    </message>
    <message>
        <source>Association was tested with a score test of the null model&apos;s residuals.</source>
        <translation>Assosiasjon ble testet med en skåretest av nullmodellens residualer.</translation>
    </message>
    <message>
        <source>Association was tested with a score test of the residuals, as normal scores of their ranks in the whole cohort.</source>
        <translation>Assosiasjon ble testet med en skåretest av residualene, som normalskårer av rangene deres i hele kohorten.</translation>
    </message>
    <message>
        <source>The test takes the genotypes as random given the trait, and so is valid under the selection. Small p-values came from the exact distribution or a saddlepoint approximation (as in %1).</source>
        <translation>Testen regner genotypene som tilfeldige gitt egenskapen, og er derfor gyldig under utvelgelsen. Små p-verdier kom fra den eksakte fordelingen eller en sadelpunkttilnærming (som i %1).</translation>
    </message>
    <message>
        <source>Association was tested with a score test that weights each person by the inverse of their chance of selection (%1).</source>
        <translation>Assosiasjon ble testet med en skåretest som vekter hver person med den inverse av sannsynligheten for å bli valgt (%1).</translation>
    </message>
    <message>
        <source>Association was tested by sieve maximum likelihood (%1).</source>
        <translation>Assosiasjon ble testet med sil-sannsynlighetsmaksimering (%1).</translation>
    </message>
    <message>
        <source>The two groups were compared with the %1 test of their genotype counts.</source>
        <translation>De to gruppene ble sammenlignet med testen «%1» av genotypetallene.</translation>
    </message>
    <message>
        <source>Association was tested with the %1 score test (%2).</source>
        <translation>Assosiasjon ble testet med skåretesten «%1» (%2).</translation>
    </message>
    <message>
        <source>A linear mixed model allowed for relatedness, with the tested chromosome left out of the relationship matrix (%1).</source>
        <translation>En lineær blandet modell tok hensyn til slektskap, med det testede kromosomet utelatt fra slektskapsmatrisen (%1).</translation>
    </message>
    <message>
        <source>Principal components as covariates: %1.</source>
        <translation>Prinsipalkomponenter som kovariater: %1.</translation>
    </message>
    <message>
        <source>The test was not adjusted for relatedness or ancestry.</source>
        <translation>Testen ble ikke justert for slektskap eller opphav.</translation>
    </message>
    <message>
        <source>Further covariates came from %1.</source>
        <translation>Flere kovariater kom fra %1.</translation>
    </message>
    <message>
        <source>The analysis was conditioned on %1.</source>
        <translation>Analysen ble betinget på %1.</translation>
    </message>
    <message>
        <source>The tested term was each variant&apos;s interaction with %1.</source>
        <translation>Leddet som ble testet, var hver variants interaksjon med %1.</translation>
    </message>
    <message>
        <source>Carriers of the minor allele were compared between the two groups (statistic: %1; p-value: %2; %3).</source>
        <translation>Bærere av det sjeldne allelet ble sammenlignet mellom de to gruppene (observator: %1; p-verdi: %2; %3).</translation>
    </message>
    <message>
        <source>The test was stratified by %1.</source>
        <translation>Testen ble stratifisert etter %1.</translation>
    </message>
    <message>
        <source>In all, %1 variants were tested.</source>
        <translation>I alt ble %1 varianter testet.</translation>
    </message>
    <message>
        <source>The genomic inflation factor of the common variants was %1 (%2).</source>
        <translation>Den genomiske inflasjonsfaktoren for de vanlige variantene var %1 (%2).</translation>
    </message>
    <message>
        <source>None reached P = %1.</source>
        <translation>Ingen nådde P = %1.</translation>
    </message>
    <message>
        <source>The %1 with P up to %2 were clumped as in PLINK (%3): a lead variant took those within %4 kb that had an r² of at least %5 with it among the analysed people.</source>
        <translation>De %1 med P opptil %2 ble klynget som i PLINK (%3): en toppvariant tok dem innen %4 kb som hadde en r² på minst %5 med den blant de analyserte.</translation>
    </message>
    <message>
        <source>Clumps on one chromosome whose leads were as closely linked were joined.</source>
        <translation>Klynger på samme kromosom der toppvariantene var like tett koblet, ble slått sammen.</translation>
    </message>
    <message>
        <source>Number of loci: %1.</source>
        <translation>Antall loci: %1.</translation>
    </message>
    <message>
        <source>Each gene&apos;s variants were grouped by their worst consequence in any of its transcripts: %1.</source>
        <translation>Variantene i hvert gen ble gruppert etter sin verste konsekvens i noe av genets transkripter: %1.</translation>
    </message>
    <message>
        <source>Variants were grouped in sliding windows of %1 bp.</source>
        <translation>Variantene ble gruppert i glidende vinduer på %1 bp.</translation>
    </message>
    <message>
        <source>Variants were grouped by the genes or sets of %1.</source>
        <translation>Variantene ble gruppert etter genene eller settene i %1.</translation>
    </message>
    <message>
        <source>Only variants with a minor allele frequency up to %1 took part.</source>
        <translation>Bare varianter der det sjeldne allelet hadde en frekvens opptil %1, var med.</translation>
    </message>
    <message>
        <source>Variants were weighted by the Beta(1, 25) density of their minor allele frequency.</source>
        <translation>Variantene ble vektet med Beta(1, 25)-tettheten for frekvensen av det sjeldne allelet.</translation>
    </message>
    <message>
        <source>All variants had the same weight.</source>
        <translation>Alle variantene hadde samme vekt.</translation>
    </message>
    <message>
        <source>With %1 tests, the Bonferroni level was %2.</source>
        <translation>Med %1 tester var Bonferroni-nivået %2.</translation>
    </message>
    <message>
        <source>Each set had a burden test.</source>
        <translation>Hvert sett ble testet med en byrdetest.</translation>
    </message>
    <message>
        <source>Each set was tested with SKAT (%1).</source>
        <translation>Hvert sett ble testet med SKAT (%1).</translation>
    </message>
    <message>
        <source>The variants of each set were tested jointly.</source>
        <translation>Variantene i hvert sett ble testet samlet.</translation>
    </message>
    <message>
        <source>Each set was tested with SKAT-O (%1), over ρ = %2.</source>
        <translation>Hvert sett ble testet med SKAT-O (%1), over ρ = %2.</translation>
    </message>
    <message>
        <source>Each set was tested with ACAT-V (%1), with the variants of up to %2 copies pooled.</source>
        <translation>Hvert sett ble testet med ACAT-V (%1), med variantene med opptil %2 kopier slått sammen.</translation>
    </message>
    <message>
        <source>Each set was tested with ACAT-O (%1), as the Cauchy combination of the burden test, SKAT (%2) and ACAT-V.</source>
        <translation>Hvert sett ble testet med ACAT-O (%1), som Cauchy-kombinasjonen av byrdetesten, SKAT (%2) og ACAT-V.</translation>
    </message>
    <message>
        <source>The picture would be too large. Lower its resolution (--dpi), or save it as PDF or SVG.</source>
        <translation>Bildet ville bli for stort. Senk oppløsningen (--dpi), eller lagre det som PDF eller SVG.</translation>
    </message>
    <message>
        <source>Press Simulate to compare the gene tests under each design, for a gene of rare variants.</source>
        <translation>Trykk Simuler for å sammenligne gentestene under hvert design, for et gen med sjeldne varianter.</translation>
    </message>
    <message>
        <source>These results have no loci.</source>
        <translation>Disse resultatene har ingen loci.</translation>
    </message>
    <message>
        <source>This needs the study that the results came from, with its cohort and its genotypes.</source>
        <translation>Dette krever studien som resultatene kom fra, med kohorten og genotypene.</translation>
    </message>
    <message>
        <source>Maximum minor allele frequency</source>
        <translation>Høyeste frekvens for det sjeldne allelet</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Mente du %1?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is fitted as one slope, but the trait does not follow its numbers in a line. If they are codes, take them as categories (--categorical %1).</source>
        <translation>«%1» er tilpasset som én rett linje, men egenskapen følger ikke tallene lineært. Hvis de er koder, ta dem som kategorier (--categorical %1).</translation>
    </message>
    <message>
        <source>The residuals are skewed (skewness %1). Consider the best split between the tails.</source>
        <translation>Residualene er skjeve (skjevhet %1). Vurder den beste fordelingen mellom halene.</translation>
    </message>
    <message>
        <source>The residuals are skewed (skewness %1). Consider a transform (--transform %2), or the best split between the tails.</source>
        <translation>Residualene er skjeve (skjevhet %1). Vurder en transformasjon (--transform %2), eller den beste fordelingen mellom halene.</translation>
    </message>
    <message>
        <source>Minimum minor allele frequency</source>
        <translation>Laveste frekvens for det sjeldne allelet</translation>
    </message>
    <message>
        <source>Minimum minor allele count</source>
        <translation>Laveste antall av det sjeldne allelet</translation>
    </message>
    <message>
        <source>Minimum call rate</source>
        <translation>Laveste avlesningsrate</translation>
    </message>
    <message>
        <source>Minimum imputation quality</source>
        <translation>Laveste imputeringskvalitet</translation>
    </message>
    <message>
        <source>Minimum r² with the lead</source>
        <translation>Laveste r² med toppen</translation>
    </message>
    <message>
        <source>%1 replaces %2</source>
        <translation>%1 erstatter %2</translation>
    </message>
    <message>
        <source>to be found</source>
        <translation>beregnes</translation>
    </message>
    <message>
        <source>Follow %1 people and genotype %2 by the optimal design: a power of %3% for %4.</source>
        <translation>Følg %1 personer og genotyp %2 etter det optimale designet: en styrke på %3&#xa0;% for %4.</translation>
    </message>
    <message>
        <source>Variance explained by covariates</source>
        <translation>Varians forklart av kovariater</translation>
    </message>
    <message>
        <source>Automatic, from the test</source>
        <translation>Automatisk, ut fra testen</translation>
    </message>
    <message>
        <source>Automatic, from the design</source>
        <translation>Automatisk, ut fra designet</translation>
    </message>
    <message>
        <source>Correlations for SKAT-O (ρ)</source>
        <translation>Korrelasjoner for SKAT-O (ρ)</translation>
    </message>
    <message>
        <source>Related if kinship is above</source>
        <translation>Beslektet ved slektskap over</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Startverdi for trekningen</translation>
    </message>
    <message>
        <source>Automatic, from the trait</source>
        <translation>Automatisk, ut fra egenskapen</translation>
    </message>
    <message>
        <source>Minimum number of carriers</source>
        <translation>Laveste antall bærere</translation>
    </message>
    <message>
        <source>Maximum number of carriers</source>
        <translation>Høyeste antall bærere</translation>
    </message>
    <message>
        <source>Variance explained by the exposure</source>
        <translation>Varians forklart av eksponeringen</translation>
    </message>
    <message>
        <source>Variance explained by the variant</source>
        <translation>Varians forklart av varianten</translation>
    </message>
    <message>
        <source>Share taken from the top</source>
        <translation>Andel tatt fra toppen</translation>
    </message>
    <message>
        <source>Share taken from the bottom</source>
        <translation>Andel tatt fra bunnen</translation>
    </message>
    <message>
        <source>r² with the causal variant</source>
        <translation>r² med den kausale varianten</translation>
    </message>
    <message>
        <source>Draw a curve over</source>
        <translation>Tegn en kurve over</translation>
    </message>
    <message>
        <source>Find the cheapest shares</source>
        <translation>Finn de billigste andelene</translation>
    </message>
    <message>
        <source>Number of traits</source>
        <translation>Antall egenskaper</translation>
    </message>
    <message>
        <source>Correlation between traits</source>
        <translation>Korrelasjon mellom egenskapene</translation>
    </message>
    <message>
        <source>People from each tail</source>
        <translation>Personer fra hver hale</translation>
    </message>
    <message>
        <source>Significance level for a gene</source>
        <translation>Signifikansnivå for et gen</translation>
    </message>
    <message>
        <source>For 20,000 genes it is exome-wide (2.5e-6). Without it, the level for variants holds.</source>
        <translation>For 20 000 gener er det nivået for hele eksomet (2,5e-6). Uten det gjelder nivået for varianter.</translation>
    </message>
    <message>
        <source>Price of screening one person</source>
        <translation>Pris for å screene én person</translation>
    </message>
    <message>
        <source>Price of genotyping one person</source>
        <translation>Pris for å genotype én person</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Such as EUR. It labels the sums, and converts nothing.</source>
        <translation>For eksempel NOK. Den merker beløpene og regner ikke om noe.</translation>
    </message>
    <message>
        <source>Share of variants with an effect</source>
        <translation>Andel varianter med effekt</translation>
    </message>
    <message>
        <source>Share that lower the trait</source>
        <translation>Andel som senker egenskapen</translation>
    </message>
    <message>
        <source>Size of the effects (c)</source>
        <translation>Effektenes størrelse (c)</translation>
    </message>
    <message>
        <source>One run is of genes and the other of variants. Choose two of the same kind.</source>
        <translation>Den ene kjøringen gjelder gener og den andre varianter. Velg to av samme slag.</translation>
    </message>
    <message>
        <source>Significant in both: %1. Only in &quot;%2&quot;: %3. Only in &quot;%4&quot;: %5.</source>
        <translation>Signifikante i begge: %1. Bare i «%2»: %3. Bare i «%4»: %5.</translation>
    </message>
    <message>
        <source>The two runs have no test in common. Check that they are of the same variants or genes.</source>
        <translation>De to kjøringene har ingen test felles. Kontroller at de gjelder de samme variantene eller genene.</translation>
    </message>
    <message>
        <source>Tested in both: %1. Only in &quot;%2&quot;: %3. Only in &quot;%4&quot;: %5.</source>
        <translation>Testet i begge: %1. Bare i «%2»: %3. Bare i «%4»: %5.</translation>
    </message>
    <message>
        <source>P of other variants in a locus</source>
        <translation>P for andre varianter i et lokus</translation>
    </message>
    <message>
        <source>The results of &quot;%1&quot; were kept in %2, which is gone. Put the file back, or run the analysis again.</source>
        <translation>Resultatene av «%1» lå i %2, som er borte. Legg filen tilbake, eller kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>The results of &quot;%1&quot; were kept in %2, which now holds others. Put the file back, or run the analysis again.</source>
        <translation>Resultatene av «%1» lå i %2, som nå inneholder andre. Legg filen tilbake, eller kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Kjøring %1</translation>
    </message>
    <message>
        <source>%1 has changed, and no longer holds the results of &quot;%2&quot;.</source>
        <translation>%1 er endret og inneholder ikke lenger resultatene av «%2».</translation>
    </message>
    <message>
        <source>More tables, joined by ID</source>
        <translation>Flere tabeller, koblet på ID</translation>
    </message>
    <message>
        <source>Number of jobs</source>
        <translation>Antall jobber</translation>
    </message>
    <message>
        <source>This needs a cohort and a plan (--design case-cohort).</source>
        <translation>Dette krever en kohort og en plan (--design case-cohort).</translation>
    </message>
    <message>
        <source>Screen %1 people and genotype the %2 with the most extreme residuals: a power of %3% for %4.</source>
        <translation>Screen %1 personer og genotyp de %2 med mest ekstreme residualer: en styrke på %3&#xa0;% for %4.</translation>
    </message>
    <message>
        <source>The significance level is 5e-8, which is for single variants. Genes usually have 2.5e-6 (--gene-alpha exome-wide).</source>
        <translation>Signifikansnivået er 5e-8, som gjelder enkeltvarianter. Gener har vanligvis 2,5e-6 (--gene-alpha exome-wide).</translation>
    </message>
    <message>
        <source>Checksum of the table</source>
        <translation>Tabellens sjekksum</translation>
    </message>
    <message>
        <source>People on the list</source>
        <translation>Personer på listen</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nei</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>The settings of &quot;%1&quot; are not known.</source>
        <translation>Innstillingene for «%1» er ukjente.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was run with another file for &quot;%2&quot;: %3. Choose that file first.</source>
        <translation>«%1» ble kjørt med en annen fil for «%2»: %3. Velg den filen først.</translation>
    </message>
    <message>
        <source>That run is no longer in the history.</source>
        <translation>Den kjøringen er ikke lenger i historikken.</translation>
    </message>
    <message>
        <source>Meta-analysis</source>
        <translation>Metaanalyse</translation>
    </message>
    <message>
        <source>variants</source>
        <translation>varianter</translation>
    </message>
    <message>
        <source>genes</source>
        <translation>gener</translation>
    </message>
    <message>
        <source>exact tests</source>
        <translation>eksakte tester</translation>
    </message>
    <message>
        <source>%1 held the results of &quot;%2&quot;, which therefore leaves the history. To keep a large run, give the next one another file (--out).</source>
        <translation>%1 inneholdt resultatene av «%2», som derfor går ut av historikken. For å beholde en stor kjøring må den neste få en annen fil (--out).</translation>
    </message>
    <message>
        <source>The study has no runs. Run an analysis, and save it with the study (--save-study).</source>
        <translation>Studien har ingen kjøringer. Kjør en analyse, og lagre den med studien (--save-study).</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>%1 «%2»</translation>
    </message>
    <message>
        <source>The study has no run &quot;%1&quot;. Give the number or the name of one of these: %2.</source>
        <translation>Studien har ingen kjøring «%1». Oppgi nummeret eller navnet på en av disse: %2.</translation>
    </message>
    <message>
        <source>A run needs a name.</source>
        <translation>En kjøring må ha et navn.</translation>
    </message>
    <message>
        <source>Another run is called &quot;%1&quot;. Choose another name.</source>
        <translation>En annen kjøring heter «%1». Velg et annet navn.</translation>
    </message>
    <message>
        <source>The genotypes are not those of this study&apos;s list: only %1 of the %2 people who have them are on it. If the sample was selected elsewhere, analyse whoever has genotypes.</source>
        <translation>Genotypene hører ikke til denne studiens liste: bare %1 av de %2 personene som har dem, står på den. Hvis utvalget er gjort et annet sted, analyser alle med genotyper.</translation>
    </message>
    <message>
        <source>The two runs have the same settings.</source>
        <translation>De to kjøringene har de samme innstillingene.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Run A</source>
        <translation>Kjøring A</translation>
    </message>
    <message>
        <source>Run B</source>
        <translation>Kjøring B</translation>
    </message>
    <message>
        <source>There is no comparison to save yet.</source>
        <translation>Det finnes ingen sammenligning å lagre ennå.</translation>
    </message>
    <message>
        <source>This command reads the runs from the study&apos;s file. Save the study first.</source>
        <translation>Denne kommandoen leser kjøringene fra studiens fil. Lagre studien først.</translation>
    </message>
    <message>
        <source>The most extreme of those who are not yet on the list.</source>
        <translation>De mest ekstreme av dem som ennå ikke står på listen.</translation>
    </message>
    <message>
        <source>Without covariates, the trait itself is ranked.</source>
        <translation>Uten kovariater rangeres egenskapen selv.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Hale</translation>
    </message>
    <message>
        <source>Both tails</source>
        <translation>Begge haler</translation>
    </message>
    <message>
        <source>Name in the list</source>
        <translation>Navn i listen</translation>
    </message>
    <message>
        <source>Only in the stratum</source>
        <translation>Bare i stratumet</translation>
    </message>
    <message>
        <source>A level of the design&apos;s strata, or a condition such as site=north.</source>
        <translation>Et nivå av designets strata, eller en betingelse som site=north.</translation>
    </message>
    <message>
        <source>Only if yes in the column</source>
        <translation>Bare hvis ja i kolonnen</translation>
    </message>
    <message>
        <source>Known marker</source>
        <translation>Kjent markør</translation>
    </message>
    <message>
        <source>A column with 0, 1 or 2 copies of an allele.</source>
        <translation>En kolonne med 0, 1 eller 2 kopier av et allel.</translation>
    </message>
    <message>
        <source>Use of the marker</source>
        <translation>Bruk av markøren</translation>
    </message>
    <message>
        <source>As many of each genotype</source>
        <translation>Like mange av hver genotype</translation>
    </message>
    <message>
        <source>The most copies first</source>
        <translation>Flest kopier først</translation>
    </message>
    <message>
        <source>With a budget, this finds the most power. Without, it finds the least cost for the target power.</source>
        <translation>Med et budsjett finnes den høyeste styrken. Uten finnes den laveste kostnaden for ønsket styrke.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Kjøring</translation>
    </message>
    <message>
        <source>The model or the design has changed since these results were made. Run the analysis again, or go back to their settings on the History page.</source>
        <translation>Modellen eller designet er endret siden disse resultatene ble laget. Kjør analysen på nytt, eller gå tilbake til innstillingene deres på siden Historikk.</translation>
    </message>
    <message>
        <source>Selected, but without data from the lab: %1 (%2).</source>
        <translation>Valgt, men uten data fra laboratoriet: %1 (%2).</translation>
    </message>
    <message>
        <source>With data from the lab but not selected, and so not used: %1 (%2).</source>
        <translation>Med data fra laboratoriet, men ikke valgt og derfor ikke brukt: %1 (%2).</translation>
    </message>
    <message>
        <source>With data from the lab but left out of the model: %1 (%2).</source>
        <translation>Med data fra laboratoriet, men utelatt fra modellen: %1 (%2).</translation>
    </message>
    <message>
        <source>The robust weighted test has no form for an interaction. Use --test weighted.</source>
        <translation>Den robuste vektede testen har ingen form for interaksjon. Bruk --test weighted.</translation>
    </message>
    <message>
        <source>Robust, weighted</source>
        <translation>Robust, vektet</translation>
    </message>
    <message>
        <source>The residuals have heavy tails (excess kurtosis %1). If those are errors of measurement, the extremes buy less power than for a normal trait.</source>
        <translation>Residualene har tunge haler (overskytende kurtose %1). Hvis det skyldes målefeil, gir ekstremene mindre styrke enn for en normalfordelt egenskap.</translation>
    </message>
    <message>
        <source>We will genotype all %4 of them.</source>
        <translation>Vi vil genotype alle %4.</translation>
    </message>
    <message>
        <source>We will genotype a random sample of %4 people.</source>
        <translation>Vi vil genotype et tilfeldig utvalg på %4 personer.</translation>
    </message>
    <message>
        <source>We will genotype %4 people: the %1 with the lowest and the %2 with the highest values of the trait.</source>
        <translation>Vi vil genotype %4 personer: de %1 med lavest og de %2 med høyest verdi av egenskapen.</translation>
    </message>
    <message>
        <source>We will genotype %4 people: the %1 with the lowest and the %2 with the highest residuals (Bjørnland et al., Statistics in Medicine 2018).</source>
        <translation>Vi vil genotype %4 personer: de %1 med lavest og de %2 med høyest residual (Bjørnland mfl., Statistics in Medicine 2018).</translation>
    </message>
    <message>
        <source>We will genotype the %4 people who lie beyond their individual thresholds.</source>
        <translation>Vi vil genotype de %4 personene som ligger utenfor sine individuelle terskler.</translation>
    </message>
    <message>
        <source>We will genotype %4 people in a case-cohort design: a random reference sample of %1, and %2 more from the tails of the traits in the plan.</source>
        <translation>Vi vil genotype %4 personer i et kasus-kohort-design: et tilfeldig referanseutvalg på %1, og %2 til fra halene til egenskapene i planen.</translation>
    </message>
    <message>
        <source>We will genotype %4 cases and controls who are discordant for %3 (Zhang et al. 2006).</source>
        <translation>Vi vil genotype %4 kasus og kontroller som er diskordante for %3 (Zhang mfl. 2006).</translation>
    </message>
    <message>
        <source>We will genotype %4 cases and controls, drawn at random in numbers as equal as the cohort allows.</source>
        <translation>Vi vil genotype %4 kasus og kontroller, trukket tilfeldig i så like antall som kohorten tillater.</translation>
    </message>
    <message>
        <source>We will genotype %4 people: cases, and controls matched to them on the covariates.</source>
        <translation>Vi vil genotype %4 personer: kasus, og kontroller som er matchet til dem på kovariatene.</translation>
    </message>
    <message>
        <source>We will genotype the %4 people who together carry the most information on a genetic effect (Tao, Zeng and Lin, JASA 2020).</source>
        <translation>Vi vil genotype de %4 personene som til sammen bærer mest informasjon om en genetisk effekt (Tao, Zeng og Lin, JASA 2020).</translation>
    </message>
    <message>
        <source>People, n</source>
        <translation>Personer, n</translation>
    </message>
    <message>
        <source>the upper tail&apos;s mean or share less the lower tail&apos;s</source>
        <translation>gjennomsnittet eller andelen i øvre hale minus den i nedre hale</translation>
    </message>
    <message>
        <source>the cases&apos; mean or share less the controls&apos;</source>
        <translation>gjennomsnittet eller andelen blant kasus minus den blant kontrollene</translation>
    </message>
    <message>
        <source>the selected people&apos;s mean or share less that of the rest</source>
        <translation>gjennomsnittet eller andelen blant de valgte minus den blant resten</translation>
    </message>
    <message>
        <source>Mean (SD) or n (%) in each selected group and in the rest of the cohort. The standardised difference is %1, over their pooled SD.</source>
        <translation>Gjennomsnitt (SD) eller n (%) i hver valgte gruppe og i resten av kohorten. Den standardiserte differansen er %1, delt på deres samlede SD.</translation>
    </message>
    <message>
        <source>%1, mean (SD)</source>
        <translation>%1, gjennomsnitt (SD)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 different values, too many for Table 1. Choose a column of numbers, or one with at most %3 categories (--describe).</source>
        <translation>«%1» har %2 ulike verdier, for mange til tabell 1. Velg en kolonne med tall, eller en med høyst %3 kategorier (--describe).</translation>
    </message>
    <message>
        <source>%1 (%2%)</source>
        <translation>%1 (%2&#xa0;%)</translation>
    </message>
    <message>
        <source>%1 = %2, n (%)</source>
        <translation>%1 = %2, n (%)</translation>
    </message>
    <message>
        <source>%1 missing, n</source>
        <translation>%1 mangler, n</translation>
    </message>
    <message>
        <source>A percent change needs a trait whose logarithm is taken, and which is not standardised. Give the effect in another way (--beta, --effect-sd or --variance-explained).</source>
        <translation>En prosentvis endring krever en egenskap som er logaritmetransformert og ikke standardisert. Oppgi effekten på en annen måte (--beta, --effect-sd eller --variance-explained).</translation>
    </message>
    <message>
        <source>Per allele, in that trait&apos;s units. With no effect on the tested trait, this shows when the unweighted tests mislead.</source>
        <translation>Per allel, i den egenskapens enheter. Uten effekt på den testede egenskapen viser dette når de uvektede testene villeder.</translation>
    </message>
    <message>
        <source>Percent change per allele</source>
        <translation>Prosentvis endring per allel</translation>
    </message>
    <message>
        <source>After a logarithm: 5 means that each allele multiplies the trait by 1.05.</source>
        <translation>Etter en logaritme: 5 betyr at hvert allel ganger egenskapen med 1,05.</translation>
    </message>
    <message>
        <source>In units of the trait after any transform, or a log odds or hazard ratio.</source>
        <translation>I egenskapens enheter etter en eventuell transformasjon, eller en log odds- eller hasardratio.</translation>
    </message>
    <message>
        <source>or in SDs</source>
        <translation>eller i SD</translation>
    </message>
    <message>
        <source>The effect per allele in SDs of what the covariates leave of the trait, on the scale on which the allele acts.</source>
        <translation>Effekten per allel i SD av det kovariatene ikke forklarer av egenskapen, på den skalaen allelet virker på.</translation>
    </message>
    <message>
        <source>The variant&apos;s share of the variance that the covariates leave, such as 1%.</source>
        <translation>Variantens andel av variansen som kovariatene ikke forklarer, for eksempel 1&#xa0;%.</translation>
    </message>
    <message>
        <source>Unit of the trait</source>
        <translation>Egenskapens enhet</translation>
    </message>
    <message>
        <source>Such as mmHg. It labels the effect, and converts nothing.</source>
        <translation>For eksempel mmHg. Den står ved effekten, men regner ikke om noe.</translation>
    </message>
    <message>
        <source>Samples that will fail</source>
        <translation>Prøver som vil feile</translation>
    </message>
    <message>
        <source>The share of the samples that are paid for but give no genotypes, such as 5%.</source>
        <translation>Andelen av prøvene som betales, men ikke gir genotyper, for eksempel 5&#xa0;%.</translation>
    </message>
    <message>
        <source>The allele acts on</source>
        <translation>Allelet virker på</translation>
    </message>
    <message>
        <source>Ranks suit a trait that is skewed, rounded or cut off at a limit. Values suit only one to which an allele truly adds a fixed amount.</source>
        <translation>Ranger passer for en egenskap som er skjev, avrundet eller kuttet ved en grense. Verdier passer bare når et allel virkelig legger til en fast mengde.</translation>
    </message>
    <message>
        <source>Ranks for the robust test, values for the others</source>
        <translation>Ranger for den robuste testen, verdier for de andre</translation>
    </message>
    <message>
        <source>The ranks (a latent scale)</source>
        <translation>Rangene (en latent skala)</translation>
    </message>
    <message>
        <source>The recorded values</source>
        <translation>De registrerte verdiene</translation>
    </message>
    <message>
        <source>Size of the effects (c), in SDs</source>
        <translation>Effektenes størrelse (c), i SD</translation>
    </message>
    <message>
        <source>A causal variant&apos;s effect is c × |log10 MAF|, in SDs of the residual. With 0.2, an allele of frequency 0.001 has 0.6 SD.</source>
        <translation>En kausal variants effekt er c × |log10 MAF|, i SD av residualen. Med 0,2 har et allel med frekvens 0,001 en effekt på 0,6 SD.</translation>
    </message>
    <message>
        <source>50% takes both tails equally, and 0 only the upper.</source>
        <translation>50&#xa0;% tar like mange fra begge haler, og 0 tar bare den øvre.</translation>
    </message>
    <message>
        <source>Only this cohort</source>
        <translation>Bare denne kohorten</translation>
    </message>
    <message>
        <source>The people are already measured, and there are no more of them.</source>
        <translation>Personene er allerede målt, og det finnes ikke flere av dem.</translation>
    </message>
    <message>
        <source>Recruit more people if that pays</source>
        <translation>Rekrutter flere hvis det lønner seg</translation>
    </message>
    <message>
        <source>The cohort&apos;s people are already measured, and only further ones are charged for screening.</source>
        <translation>Kohortens personer er allerede målt, og bare nye personer belastes for screening.</translation>
    </message>
    <message>
        <source>Allele frequencies of the table</source>
        <translation>Tabellens allelfrekvenser</translation>
    </message>
    <message>
        <source>The smallest detectable effect is given for each.</source>
        <translation>Den minste påvisbare effekten oppgis for hver av dem.</translation>
    </message>
    <message>
        <source>Columns of Table 1</source>
        <translation>Kolonner i tabell 1</translation>
    </message>
    <message>
        <source>Any columns of the cohort table. Default: the trait and the covariates.</source>
        <translation>Hvilke som helst kolonner i kohorttabellen. Standard: egenskapen og kovariatene.</translation>
    </message>
    <message>
        <source>the trait and the covariates</source>
        <translation>egenskapen og kovariatene</translation>
    </message>
    <message>
        <source>%1 keeps the weighted test that made its results. For a new analysis, the default test now has more power (--test auto).</source>
        <translation>%1 beholder den vektede testen som ga resultatene. For en ny analyse har standardtesten nå større styrke (--test auto).</translation>
    </message>
    <message>
        <source>Give either --this-cohort or --recruit-more, not both.</source>
        <translation>Oppgi enten --this-cohort eller --recruit-more, ikke begge.</translation>
    </message>
    <message>
        <source>Recruit and measure %1 more people.</source>
        <translation>Rekrutter og mål %1 personer til.</translation>
    </message>
    <message>
        <source>Of the %1 people, genotype the %2 with the most extreme residuals: a power of %3% for %4.</source>
        <translation>Av de %1 personene, genotyp de %2 med mest ekstreme residualer: en styrke på %3&#xa0;% for %4.</translation>
    </message>
    <message>
        <source>Of the %1 people, genotype %2 by the optimal design: a power of %3% for %4.</source>
        <translation>Av de %1 personene, genotyp %2 etter det optimale designet: en styrke på %3&#xa0;% for %4.</translation>
    </message>
    <message>
        <source>Recruiting more does not pay.</source>
        <translation>Det lønner seg ikke å rekruttere flere.</translation>
    </message>
    <message>
        <source>This cohort does not reach a power of %1%, however many are genotyped. Recruit more people (--recruit-more), or aim at a larger effect.</source>
        <translation>Denne kohorten når ikke en styrke på %1&#xa0;%, uansett hvor mange som genotypes. Rekrutter flere (--recruit-more), eller sikt mot en større effekt.</translation>
    </message>
    <message>
        <source>log %1</source>
        <translation>log %1</translation>
    </message>
    <message>
        <source>%1 as a normal score</source>
        <translation>%1 som normalskår</translation>
    </message>
    <message>
        <source>%1, standardised</source>
        <translation>%1, standardisert</translation>
    </message>
    <message>
        <source>normal-score units</source>
        <translation>normalskårenheter</translation>
    </message>
    <message>
        <source>units of the trait</source>
        <translation>enheter av egenskapen</translation>
    </message>
    <message>
        <source>units of %1</source>
        <translation>enheter av %1</translation>
    </message>
    <message>
        <source>a change of %1% in %2</source>
        <translation>en endring på %1&#xa0;% i %2</translation>
    </message>
    <message>
        <source>an effect of %1 %2</source>
        <translation>en effekt på %1 %2</translation>
    </message>
    <message>
        <source>The allele is taken to act on a latent normal scale, before the trait is skewed, rounded or cut off.</source>
        <translation>Allelet antas å virke på en latent normalfordelt skala, før egenskapen blir skjev, avrundet eller kuttet.</translation>
    </message>
    <message>
        <source>The allele is taken to add a fixed amount to the recorded values.</source>
        <translation>Allelet antas å legge en fast mengde til de registrerte verdiene.</translation>
    </message>
    <message>
        <source>The power allows for %1% of the samples failing.</source>
        <translation>Styrken tar høyde for at %1&#xa0;% av prøvene feiler.</translation>
    </message>
    <message>
        <source>The power allows for the known relatives (pairs: %1).</source>
        <translation>Styrken tar høyde for de kjente slektningene (par: %1).</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 og %2</translation>
    </message>
    <message>
        <source>Give at least one allele frequency for the table (--frequencies).</source>
        <translation>Oppgi minst én allelfrekvens for tabellen (--frequencies).</translation>
    </message>
    <message>
        <source>There is no closed form for the power of this design and test, or its people are too few. Choose another design (--design), or the default test.</source>
        <translation>Det finnes ingen formel for styrken til dette designet og denne testen, eller personene er for få. Velg et annet design (--design), eller standardtesten.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 people. Test: %4, at a significance level of %5.</source>
        <translation>%1: %2 av %3 personer. Test: %4, ved signifikansnivå %5.</translation>
    </message>
    <message>
        <source>The marker has an r² of %1 with the causal variant.</source>
        <translation>Markøren har en r² på %1 med den kausale varianten.</translation>
    </message>
    <message>
        <source>We will follow a cohort of %1 people, of whom we expect %2% to be cases.</source>
        <translation>Vi vil følge en kohort på %1 personer, og venter at %2&#xa0;% av dem blir kasus.</translation>
    </message>
    <message>
        <source>We will measure the trait in a cohort of %1 people, and expect a residual SD of %2 %3.</source>
        <translation>Vi vil måle egenskapen i en kohort på %1 personer, og venter et residualstandardavvik på %2 %3.</translation>
    </message>
    <message>
        <source>We will study %1 in a cohort of %2 people, of whom %3 are cases.</source>
        <translation>Vi vil studere %1 i en kohort på %2 personer, der %3 er kasus.</translation>
    </message>
    <message>
        <source>We will study %1, which has been measured in a cohort of %2 people.</source>
        <translation>Vi vil studere %1, som er målt i en kohort på %2 personer.</translation>
    </message>
    <message>
        <source>It will be log-transformed.</source>
        <translation>Egenskapen vil bli logaritmetransformert.</translation>
    </message>
    <message>
        <source>It will be transformed to normal scores by rank.</source>
        <translation>Egenskapen vil bli transformert til normalskårer etter rang.</translation>
    </message>
    <message>
        <source>It will be standardised within each level of %1.</source>
        <translation>Egenskapen vil bli standardisert innenfor hvert nivå av %1.</translation>
    </message>
    <message>
        <source>We will adjust for %1.</source>
        <translation>Vi vil justere for %1.</translation>
    </message>
    <message>
        <source>Selection will be stratified by %1.</source>
        <translation>Utvalget vil bli stratifisert etter %1.</translation>
    </message>
    <message>
        <source>No two selected people will have a kinship above %1.</source>
        <translation>Ingen to valgte personer vil ha et slektskap over %1.</translation>
    </message>
    <message>
        <source>The analysis will also include the %1 people who already have genotypes.</source>
        <translation>Analysen vil også omfatte de %1 personene som allerede har genotyper.</translation>
    </message>
    <message>
        <source>We will test for association with the %1 score test.</source>
        <translation>Vi vil teste assosiasjon med en skåretest (%1).</translation>
    </message>
    <message>
        <source>Genotyping will cost %1, at %2 a person.</source>
        <translation>Genotypingen vil koste %1, til %2 per person.</translation>
    </message>
    <message>
        <source>Screening will cost %1, which makes %2 in all.</source>
        <translation>Screeningen vil koste %1, som gir %2 i alt.</translation>
    </message>
    <message>
        <source>The power was calculated with Tailwise %1.</source>
        <translation>Styrken er beregnet med Tailwise %1.</translation>
    </message>
    <message>
        <source>This gives a power of %1% for %2.</source>
        <translation>Dette gir en styrke på %1&#xa0;% for %2.</translation>
    </message>
    <message>
        <source>Each score was weighted by the inverse of the person&apos;s chance of selection, stabilised by its mean among people with a like score (after %1).</source>
        <translation>Hver skår ble vektet med den inverse av personens sannsynlighet for å bli valgt, stabilisert med gjennomsnittet av denne blant personer med lignende skår (etter %1).</translation>
    </message>
    <message>
        <source>A logarithm suits this trait better: it raises the power from %1% to %2% (--transform log).</source>
        <translation>En logaritme passer denne egenskapen bedre: den øker styrken fra %1&#xa0;% til %2&#xa0;% (--transform log).</translation>
    </message>
    <message>
        <source>Normal scores suit this trait better: they raise the power from %1% to %2% (--transform rank-normal).</source>
        <translation>Normalskårer passer denne egenskapen bedre: de øker styrken fra %1&#xa0;% til %2&#xa0;% (--transform rank-normal).</translation>
    </message>
    <message>
        <source>The residuals are not normal, but no transform would add power.</source>
        <translation>Residualene er ikke normalfordelte, men ingen transformasjon ville gi mer styrke.</translation>
    </message>
    <message>
        <source>The residuals have heavy tails. If those are errors or other causes, to which the allele only adds a fixed amount (--effect-on values), the power is %1% and not %2%.</source>
        <translation>Residualene har tunge haler. Hvis det skyldes feil eller andre årsaker som allelet bare legger en fast mengde til (--effect-on values), er styrken %1&#xa0;% og ikke %2&#xa0;%.</translation>
    </message>
    <message>
        <source>The power for %1 is not known. %2</source>
        <translation>Styrken for %1 er ukjent. %2</translation>
    </message>
    <message>
        <source>%1: %2%, as good as %3 at random (test: %4).</source>
        <translation>%1: %2&#xa0;%, like godt som %3 tilfeldige (test: %4).</translation>
    </message>
    <message>
        <source>No number of people reaches a power of %1%: genotyping all %2 gives %3%. Choose a target up to that.</source>
        <translation>Ingen utvalgsstørrelse når en styrke på %1&#xa0;%: å genotype alle %2 gir %3&#xa0;%. Velg et mål som ikke er høyere.</translation>
    </message>
    <message>
        <source>This target needs at least %1.</source>
        <translation>Dette målet krever minst %1.</translation>
    </message>
    <message>
        <source>A causal variant with a frequency of %1 has %2.</source>
        <translation>En kausal variant med frekvens %1 har %2.</translation>
    </message>
    <message>
        <source>The power is for %1.</source>
        <translation>Styrken gjelder %1.</translation>
    </message>
    <message>
        <source>The allele has a frequency of %1 and an effect of %2 SD, or %3% of the residual variance.</source>
        <translation>Allelet har frekvens %1 og en effekt på %2 SD, eller %3&#xa0;% av residualvariansen.</translation>
    </message>
    <message>
        <source>The default in this case-cohort sample is the robust weighted test. The linear and the robust test mislead there if the variant affects another of the traits.</source>
        <translation>Standard i dette kasus-kohort-utvalget er den robuste vektede testen. Den lineære og den robuste testen villeder der hvis varianten påvirker en annen av egenskapene.</translation>
    </message>
    <message>
        <source>In a cohort of %1 people, and unless the axis varies it, for %2.</source>
        <translation>I en kohort på %1 personer, og der aksen ikke varierer det, for %2.</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Avsnitt</translation>
    </message>
    <message>
        <source>A share such as 30%, for age, sex and the like. For a yes/no trait it is on the scale of log odds.</source>
        <translation>En andel, for eksempel 30&#xa0;%, for alder, kjønn og lignende. For en ja/nei-egenskap er den på log odds-skalaen.</translation>
    </message>
    <message>
        <source>Table 1</source>
        <translation>Tabell 1</translation>
    </message>
    <message>
        <source>Takes as many people as this sum pays for. Without a cohort, screening is paid first.</source>
        <translation>Tar så mange personer som denne summen betaler for. Uten en kohort betales screeningen først.</translation>
    </message>
    <message>
        <source>That does not pay for genotyping two people, which costs %1.</source>
        <translation>Det dekker ikke genotyping av to personer, som koster %1.</translation>
    </message>
    <message>
        <source>The power is for an allele with the same effect, in SDs, on each trait. Test of %1: %2.</source>
        <translation>Styrken gjelder et allel med samme effekt, i SD, på hver egenskap. Test av %1: %2.</translation>
    </message>
    <message>
        <source>This design costs %1 more than the budget.</source>
        <translation>Dette designet koster %1 mer enn budsjettet.</translation>
    </message>
    <message>
        <source>The power that the smallest detectable effect has.</source>
        <translation>Styrken som den minste påvisbare effekten har.</translation>
    </message>
    <message>
        <source>Table 1 needs a cohort (--cohort or --study).</source>
        <translation>Tabell 1 krever en kohort (--cohort eller --study).</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>For the design on the Design page. Its report has all four.</source>
        <translation>For designet på siden Design. Rapporten derfra har alle fire.</translation>
    </message>
    <message>
        <source>Smallest detectable effect</source>
        <translation>Minste påvisbare effekt</translation>
    </message>
    <message>
        <source>Power for several effects</source>
        <translation>Styrke for flere effekter</translation>
    </message>
    <message>
        <source>The significance level is %1.</source>
        <translation>Signifikansnivået er %1.</translation>
    </message>
    <message>
        <source>The closed form assumes many people for each covariate, but the model has %1 terms. Check it by simulation (--simulate).</source>
        <translation>Formelen forutsetter mange personer per kovariat, men modellen har %1 ledd. Kontroller den ved simulering (--simulate).</translation>
    </message>
    <message>
        <source>The unrelated people of this cohort do not reach a power of %1%. Allow relatives (--kinship-limit), or recruit more people (--recruit-more).</source>
        <translation>De ubeslektede i denne kohorten når ikke en styrke på %1&#xa0;%. Tillat slektninger (--kinship-limit), eller rekrutter flere (--recruit-more).</translation>
    </message>
    <message>
        <source>standardised units</source>
        <translation>standardiserte enheter</translation>
    </message>
    <message>
        <source>an allele frequency of %1</source>
        <translation>en allelfrekvens på %1</translation>
    </message>
    <message>
        <source>allele frequencies of %1 in the groups</source>
        <translation>allelfrekvenser på %1 i gruppene</translation>
    </message>
    <message>
        <source>Hardly any variant with %1 has %2. Check the effect and its unit.</source>
        <translation>Knapt noen variant med %1 har %2. Kontroller effekten og enheten.</translation>
    </message>
    <message>
        <source>We will study %1 in a cohort of %2 people, of whom %3 had the event.</source>
        <translation>Vi vil studere %1 i en kohort på %2 personer, der %3 hadde hendelsen.</translation>
    </message>
    <message>
        <source>values of the trait</source>
        <translation>verdier av egenskapen</translation>
    </message>
    <message>
        <source>residuals</source>
        <translation>residualer</translation>
    </message>
    <message>
        <source>We will genotype the %1 people with the highest %2.</source>
        <translation>Vi vil genotype de %1 personene med høyest %2.</translation>
    </message>
    <message>
        <source>We will genotype the %1 people with the lowest %2.</source>
        <translation>Vi vil genotype de %1 personene med lavest %2.</translation>
    </message>
    <message>
        <source>At a two-sided significance level of %1, the study will have a power of %2% for a variant with %3 and %4.</source>
        <translation>Ved et tosidig signifikansnivå på %1 vil studien ha en styrke på %2&#xa0;% for en variant med %3 og %4.</translation>
    </message>
    <message>
        <source>The power will reach %1% if that variant has %2.</source>
        <translation>Styrken vil nå %1&#xa0;% hvis varianten har %2.</translation>
    </message>
    <message>
        <source>Where the table has no effect, none reaches a power of %1% with so few carriers.</source>
        <translation>Der tabellen mangler effekt, når ingen effekt en styrke på %1&#xa0;% med så få bærere.</translation>
    </message>
    <message>
        <source>%1, %2 and a significance level of %3</source>
        <translation>%1, %2 og et signifikansnivå på %3</translation>
    </message>
    <message>
        <source>The power is for an allele of frequency %1 that explains %2% of a trait&apos;s residual variance, at a significance level of %3.</source>
        <translation>Styrken gjelder et allel med frekvens %1 som forklarer %2&#xa0;% av en egenskaps residualvarians, ved signifikansnivå %3.</translation>
    </message>
    <message>
        <source>Some designs have no power to show, because they find too few unrelated people. Ask for fewer (--n), or allow relatives (--kinship-limit).</source>
        <translation>Noen design har ingen styrke å vise, fordi de finner for få ubeslektede personer. Be om færre (--n), eller tillat slektninger (--kinship-limit).</translation>
    </message>
    <message>
        <source>The people were selected on %1, so the test allows for a variant&apos;s effect on that trait.</source>
        <translation>Personene ble valgt ut etter %1, så testen tar hensyn til variantens effekt på den egenskapen.</translation>
    </message>
    <message>
        <source>The robust test allows for it (--test robust).</source>
        <translation>Den robuste testen tar hensyn til det (--test robust).</translation>
    </message>
    <message>
        <source>The %1 test has no allele frequency groups (--groups). Only the all-case test has.</source>
        <translation>Testen %1 har ingen allelfrekvensgrupper (--groups). Bare helkohorttesten har det.</translation>
    </message>
    <message>
        <source>the effect could not be refitted and is rough</source>
        <translation>effekten kunne ikke tilpasses på nytt og er grov</translation>
    </message>
    <message>
        <source>the effect may be much larger: see its interval</source>
        <translation>effekten kan være mye større: se intervallet</translation>
    </message>
    <message>
        <source>The table holds nobody between the cutoffs, so effects come from the truncated-normal model. It needs a normal trait; with the whole cohort in the table, any shape would do.</source>
        <translation>Tabellen har ingen mellom grensene, så effektene kommer fra den trunkerte normalmodellen. Den krever en normalfordelt egenskap; med hele kohorten i tabellen kan fordelingen ha hvilken som helst form.</translation>
    </message>
    <message>
        <source>The table holds nobody between the cutoffs, and the truncated-normal model does not fit it. The p-values hold, but the effects are too large. Load the whole cohort.</source>
        <translation>Tabellen har ingen mellom grensene, og den trunkerte normalmodellen passer ikke. P-verdiene holder, men effektene er for store. Last inn hele kohorten.</translation>
    </message>
    <message>
        <source>strongly associated with the trait of the selection</source>
        <translation>sterkt assosiert med egenskapen som utvalget bygger på</translation>
    </message>
    <message>
        <source>The principal components predict %1% of who has a high or a low trait, which is far more than ancestry plausibly could. Check whether the two groups were genotyped on separate plates or in separate batches (--batch), and compare their call rates with &quot;tailwise qc&quot;. Adjusting for such an artefact removes true signals too, and not adjusting gives false ones. Drop the variants that differ between plates, or genotype again on mixed plates.</source>
        <translation>Prinsipalkomponentene forutsier %1&#xa0;% av hvem som har høy eller lav verdi av egenskapen, som er langt mer enn avstamning med rimelighet kan. Sjekk om de to gruppene ble genotypet på hver sine plater eller i hver sine batcher (--batch), og sammenlign avlesningsratene deres med &quot;tailwise qc&quot;. Å justere for en slik artefakt fjerner også ekte signaler, og å la være gir falske. Ta ut variantene som skiller seg mellom platene, eller genotyp på nytt på blandede plater.</translation>
    </message>
    <message>
        <source>A column, or another variant&apos;s ID. Adds its product with the variant, beside the variant&apos;s own effect.</source>
        <translation>En kolonne, eller ID-en til en annen variant. Legger til produktet med varianten, ved siden av variantens egen effekt.</translation>
    </message>
    <message>
        <source>Selected on</source>
        <translation>Valgt ut etter</translation>
    </message>
    <message>
        <source>For a sample that was selected elsewhere on another trait: that trait&apos;s column.</source>
        <translation>For et utvalg som er gjort et annet sted etter en annen egenskap: kolonnen med den egenskapen.</translation>
    </message>
    <message>
        <source>The people were selected on another trait or scale. This analysis is not valid if the variant affects that trait. The default test and estimate are.</source>
        <translation>Personene ble valgt ut etter en annen egenskap eller skala. Denne analysen er ikke gyldig hvis varianten påvirker den egenskapen. Standardtesten og standardestimatet er det.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than two values, so --as-measured has no effect.</source>
        <translation>«%1» har flere enn to verdier, så --as-measured har ingen virkning.</translation>
    </message>
    <message>
        <source>The batch &quot;%1&quot; does not clearly predict which group a person is in.</source>
        <translation>Batchen «%1» forutsier ikke tydelig hvilken gruppe en person er i.</translation>
    </message>
    <message>
        <source>The genotyped people are extreme in &quot;%1&quot;. If they were selected on it, its variants will seem to affect &quot;%2&quot; too, unless it is named as that trait (--selected-on %1).</source>
        <translation>De genotypede personene er ekstreme i «%1». Hvis de ble valgt ut etter den, vil variantene dens se ut til å påvirke «%2» også, med mindre den oppgis som den egenskapen (--selected-on %1).</translation>
    </message>
    <message>
        <source>The trait&apos;s spread depends on &quot;%1&quot;, which this method can take for an interaction.</source>
        <translation>Spredningen i egenskapen avhenger av «%1», noe denne metoden kan ta for en interaksjon.</translation>
    </message>
    <message>
        <source>Another trait</source>
        <translation>En annen egenskap</translation>
    </message>
    <message>
        <source>Analyses this trait in the same people, and allows for their selection on the study&apos;s own.</source>
        <translation>Analyserer denne egenskapen hos de samme personene, og tar hensyn til at de er valgt ut etter studiens egen.</translation>
    </message>
    <message>
        <source>the study&apos;s own</source>
        <translation>studiens egen</translation>
    </message>
    <message>
        <source>Its transform</source>
        <translation>Dens transformasjon</translation>
    </message>
    <message>
        <source>Applied to the other trait first.</source>
        <translation>Brukes først på den andre egenskapen.</translation>
    </message>
    <message>
        <source>Its follow-up time</source>
        <translation>Dens oppfølgingstid</translation>
    </message>
    <message>
        <source>If the other trait is an event.</source>
        <translation>Hvis den andre egenskapen er en hendelse.</translation>
    </message>
    <message>
        <source>Its value in a case</source>
        <translation>Dens verdi hos et kasus</translation>
    </message>
    <message>
        <source>If the other trait is a yes/no answer or an event. Default: the higher of two numbers, or yes.</source>
        <translation>Hvis den andre egenskapen er et ja/nei-svar eller en hendelse. Standard: det høyeste av to tall, eller ja.</translation>
    </message>
    <message>
        <source>For the sieve: covariates that may be related to the genotype or measurement, such as ancestry.</source>
        <translation>For silen: kovariater som kan henge sammen med genotypen eller målingen, for eksempel avstamning.</translation>
    </message>
    <message>
        <source>The default method allows for it (--method auto).</source>
        <translation>Standardmetoden tar hensyn til det (--method auto).</translation>
    </message>
    <message>
        <source>The robust method is for genotypes. For --expensive columns, leave out --method.</source>
        <translation>Den robuste metoden er for genotyper. For kolonner i --expensive, utelat --method.</translation>
    </message>
    <message>
        <source>Only the robust method and the linear sieve take a secondary trait. Leave out --method and --family.</source>
        <translation>Bare den robuste metoden og den lineære silen tar en sekundær egenskap. Utelat --method og --family.</translation>
    </message>
    <message>
        <source>The sieve takes a secondary trait as a normal measurement, untransformed, which &quot;%1&quot; is not. Leave out the choice of the sieve: the default takes any kind of trait.</source>
        <translation>Silen tar en sekundær egenskap som en normalfordelt, utransformert måling, og det er ikke «%1». Utelat valget av silen: standarden tar alle slags egenskaper.</translation>
    </message>
    <message>
        <source>No effect fits these genotypes. The variant may have too few carriers.</source>
        <translation>Ingen effekt passer til disse genotypene. Varianten kan ha for få bærere.</translation>
    </message>
    <message>
        <source>%1 lacks the number of people, by which z-scores are weighted. Add a column N.</source>
        <translation>%1 mangler antall personer, som z-skårene vektes etter. Legg til en kolonne N.</translation>
    </message>
    <message>
        <source>Effects need the trait in one unit in all tables. z-scores do not, but give no pooled effect.</source>
        <translation>Effekter krever at egenskapen har samme enhet i alle tabellene. z-skårer gjør ikke det, men gir ingen samlet effekt.</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekter</translation>
    </message>
    <message>
        <source>z-scores</source>
        <translation>z-skårer</translation>
    </message>
    <message>
        <source>This method ignores %1. Only the robust method allows for that.</source>
        <translation>Denne metoden ser bort fra %1. Bare den robuste metoden tar hensyn til det.</translation>
    </message>
    <message>
        <source>%1. This method ignores that structure, so its effects may be biased and its intervals too narrow. The robust method allows for relatives and ancestry (--method robust).</source>
        <translation>%1. Denne metoden ser bort fra den strukturen, så effektene kan være skjeve og intervallene for smale. Den robuste metoden tar hensyn til slektninger og avstamning (--method robust).</translation>
    </message>
    <message>
        <source>The sieve assumes that the allele&apos;s frequency does not differ with the covariates. Name those with which it may, such as ancestry, in --sieve.</source>
        <translation>Silen forutsetter at allelfrekvensen ikke varierer med kovariatene. Oppgi dem den kan variere med, for eksempel avstamning, i --sieve.</translation>
    </message>
    <message>
        <source>The table holds nobody between the cutoffs, so this method&apos;s effects are too large. The default method allows for that (--method auto).</source>
        <translation>Tabellen har ingen mellom grensene, så effektene fra denne metoden er for store. Standardmetoden tar hensyn til det (--method auto).</translation>
    </message>
    <message>
        <source>The trait that was analysed was %1.</source>
        <translation>Egenskapen som ble analysert, var %1.</translation>
    </message>
    <message>
        <source>Since the people were selected on %1, the test allowed for each variant&apos;s effect on that trait.</source>
        <translation>Siden personene ble valgt ut etter %1, tok testen hensyn til hver variants effekt på den egenskapen.</translation>
    </message>
    <message>
        <source>For variants with P up to %1, effects and intervals came from a truncated-normal model (%2).</source>
        <translation>For varianter med P opptil %1 kom effekter og intervaller fra en trunkert normalmodell (%2).</translation>
    </message>
    <message>
        <source>For variants with P up to %1, effects and their 95% intervals were found by inverting this test, which allows for the selection.</source>
        <translation>For varianter med P opptil %1 ble effektene og deres 95&#xa0;%-intervaller funnet ved å invertere denne testen, som tar hensyn til utvalget.</translation>
    </message>
    <message>
        <source>Each lead variant&apos;s effect was also corrected for the winner&apos;s curse, from its likelihood given that it was significant.</source>
        <translation>Effekten av hver toppvariant ble også korrigert for vinnerens forbannelse, ut fra dens likelihood gitt at den var signifikant.</translation>
    </message>
    <message>
        <source>The trait that is analysed is %1.</source>
        <translation>Egenskapen som analyseres, er %1.</translation>
    </message>
    <message>
        <source>The robust method follows the kind of the trait. Leave out --family.</source>
        <translation>Den robuste metoden følger egenskapens type. Utelat --family.</translation>
    </message>
    <message>
        <source>The genotypes have no variant of that ID either (--interaction).</source>
        <translation>Genotypene har heller ingen variant med den ID-en (--interaction).</translation>
    </message>
    <message>
        <source>estimates</source>
        <translation>estimater</translation>
    </message>
    <message>
        <source>What to combine</source>
        <translation>Hva som kombineres</translation>
    </message>
    <message>
        <source>The trait cannot be its own modifier. Choose another column (--interaction).</source>
        <translation>Egenskapen kan ikke være sin egen modifikator. Velg en annen kolonne (--interaction).</translation>
    </message>
    <message>
        <source>The table seems to hold only the tails of &quot;%1&quot;. Variants that affect it will then seem to affect &quot;%2&quot; too, and without the other people no test can allow for that. Load the whole cohort, or add &quot;%1&quot; to the covariates to test for effects beyond it.</source>
        <translation>Tabellen ser ut til å inneholde bare halene av «%1». Varianter som påvirker den, vil da se ut til å påvirke også «%2», og uten de andre personene kan ingen test ta hensyn til det. Last inn hele kohorten, eller legg «%1» til kovariatene for å teste for effekter utover den.</translation>
    </message>
    <message>
        <source>The extremes are divided between the tails so as to give the most power.</source>
        <translation>Ekstremene fordeles mellom halene slik at styrken blir størst.</translation>
    </message>
    <message>
        <source>Take %1 as categories</source>
        <translation>Ta %1 som kategorier</translation>
    </message>
    <message>
        <source>someone who has withdrawn</source>
        <translation>en som har trukket seg</translation>
    </message>
    <message>
        <source>Take %1 as missing</source>
        <translation>Ta %1 som manglende</translation>
    </message>
    <message>
        <source>The only negative values in the column &quot;%1&quot; are %2 (people: %3). They look like codes for &quot;missing&quot;, and such people would fill a tail. If they are codes, declare them (--missing %4, or --missing=%5 for all columns).</source>
        <translation>De eneste negative verdiene i kolonnen «%1» er %2 (personer: %3). De ser ut som koder for «mangler», og slike personer ville fylle en hale. Hvis de er koder, oppgi dem (--missing %4, eller --missing=%5 for alle kolonner).</translation>
    </message>
    <message>
        <source>The value %1 in the column &quot;%2&quot; (people: %3) lies far from the others and looks like a code for &quot;missing&quot;. Such people would fill a tail. If it is a code, declare it (--missing %2=%1, or --missing=%1 for all columns).</source>
        <translation>Verdien %1 i kolonnen «%2» (personer: %3) ligger langt fra de andre og ser ut som en kode for «mangler». Slike personer ville fylle en hale. Hvis det er en kode, oppgi den (--missing %2=%1, eller --missing=%1 for alle kolonner).</translation>
    </message>
    <message>
        <source>Use these cutoffs</source>
        <translation>Bruk disse grensene</translation>
    </message>
    <message>
        <source>The residuals of &quot;%1&quot; have a gap from %2 to %3, so the table seems to hold only the tails. Effects are then several times too large. Load the whole cohort, or give the cutoffs (--design %4 --cutoffs=%2,%3).</source>
        <translation>Residualene til «%1» har et hull fra %2 til %3, så tabellen ser ut til å inneholde bare halene. Effektene blir da flere ganger for store. Last inn hele kohorten, eller oppgi grensene (--design %4 --cutoffs=%2,%3).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a gap from %2 to %3, so the table seems to hold only the tails. Effects are then several times too large. Load the whole cohort, or give the cutoffs (--design %4 --cutoffs=%2,%3).</source>
        <translation>«%1» har et hull fra %2 til %3, så tabellen ser ut til å inneholde bare halene. Effektene blir da flere ganger for store. Last inn hele kohorten, eller oppgi grensene (--design %4 --cutoffs=%2,%3).</translation>
    </message>
    <message>
        <source>They were selected on %1</source>
        <translation>De ble valgt ut etter %1</translation>
    </message>
    <message>
        <source>The imputation quality (--min-info) comes from dosages, but this test counts hard calls. Set it to 0.</source>
        <translation>Imputeringskvaliteten (--min-info) kommer fra doser, men denne testen teller bestemte genotyper. Sett den til 0.</translation>
    </message>
    <message>
        <source>Samples of people who have withdrawn, which are not used: %1.</source>
        <translation>Prøver fra personer som har trukket seg, og som ikke brukes: %1.</translation>
    </message>
    <message>
        <source>These settings were cleared, because the table has no such columns: %1.</source>
        <translation>Disse innstillingene ble fjernet, fordi tabellen ikke har slike kolonner: %1.</translation>
    </message>
    <message>
        <source>The study has changed since these results were made, so the metadata would describe them wrongly. Go back to their settings, or run the analysis again.</source>
        <translation>Studien er endret etter at disse resultatene ble laget, så metadataene ville beskrive dem feil. Gå tilbake til innstillingene deres, eller kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>%1 (--%2)</source>
        <translation>%1 (--%2)</translation>
    </message>
    <message>
        <source>Another program has been saving %1 for ten minutes. Wait for it, or save under another name.</source>
        <translation>Et annet program har holdt på å lagre %1 i ti minutter. Vent på det, eller lagre under et annet navn.</translation>
    </message>
    <message>
        <source>People who have withdrawn from %1 were taken out of this study too: %2.</source>
        <translation>Personer som har trukket seg fra %1, ble også fjernet fra denne studien: %2.</translation>
    </message>
    <message>
        <source>Another program has saved %1 meanwhile. Its changes were merged with yours.</source>
        <translation>Et annet program har lagret %1 i mellomtiden. Endringene derfra ble slått sammen med dine.</translation>
    </message>
    <message>
        <source>Another program has saved %1 meanwhile with another table or list, so the two cannot be merged. That file keeps its version, and yours was saved as %2. Decide which of them to go on with.</source>
        <translation>Et annet program har i mellomtiden lagret %1 med en annen tabell eller liste, så de to kan ikke slås sammen. Den filen beholder sin versjon, og din ble lagret som %2. Bestem hvilken du vil fortsette med.</translation>
    </message>
    <message>
        <source>The other program changed these settings too, and yours were kept: %1.</source>
        <translation>Det andre programmet endret også disse innstillingene, og dine ble beholdt: %1.</translation>
    </message>
    <message>
        <source>The genotypes or another input have changed since these results were made. Run the analysis again.</source>
        <translation>Genotypene eller andre inndata er endret etter at disse resultatene ble laget. Kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>The classic test for the design</source>
        <translation>Den klassiske testen for designet</translation>
    </message>
    <message>
        <source>The default is the robust method, which gives the scan&apos;s effects. The others are the classic estimators.</source>
        <translation>Standard er den robuste metoden, som gir skanningens effekter. De andre er de klassiske estimatorene.</translation>
    </message>
    <message>
        <source>Variants of %1 whose positions were taken from %2: %3.</source>
        <translation>Varianter i %1 som fikk posisjonene sine fra %2: %3.</translation>
    </message>
    <message>
        <source>%1 took &quot;%2&quot;, which has two values, as a measurement. Its people and its results are kept. The trait now has a logistic model, so its power is lower than was promised, an effect (--beta) is a log odds ratio, and a new robust scan differs a little. The classic tests give what they gave.</source>
        <translation>%1 behandlet «%2», som har to verdier, som en måling. Personene og resultatene er beholdt. Egenskapen har nå en logistisk modell, så styrken er lavere enn lovet, en effekt (--beta) er en log-oddsratio, og en ny robust skanning avviker litt. De klassiske testene gir det samme som før.</translation>
    </message>
    <message>
        <source>For the classic methods, these are the extremes of the least-squares residual, as &quot;tailwise select --as-measured&quot; gives them. To analyse another list, give its study (--study).</source>
        <translation>For de klassiske metodene er dette de ekstreme i minste kvadraters residual, slik «tailwise select --as-measured» gir dem. For å analysere en annen liste, oppgi studien (--study).</translation>
    </message>
    <message>
        <source>Relatives are known only among the genotyped. Simulated studies select anew, and so include fewer of them than the closed form allows for.</source>
        <translation>Slektninger er bare kjent blant de genotypede. Simulerte studier velger på nytt, og møter derfor færre av dem enn formelen tar høyde for.</translation>
    </message>
    <message>
        <source>That is for the robust test. For the classic tests, the allele adds to the recorded values (--effect-on).</source>
        <translation>Det gjelder den robuste testen. For de klassiske testene legges allelets effekt til de registrerte verdiene (--effect-on).</translation>
    </message>
    <message>
        <source>A condition on the column &quot;%1&quot; names someone who has withdrawn. Take that ID out of it.</source>
        <translation>Et vilkår for kolonnen «%1» nevner en som har trukket seg. Ta den ID-en ut av det.</translation>
    </message>
    <message>
        <source>The name of run %1 held the ID of someone who has withdrawn, and is now &quot;%2&quot;.</source>
        <translation>Navnet på kjøring %1 inneholdt ID-en til en som har trukket seg, og er nå «%2».</translation>
    </message>
    <message>
        <source>This save replaces runs, a list or withdrawals that %1 held. The earlier study was kept as %2.</source>
        <translation>Denne lagringen erstatter kjøringer, en liste eller tilbaketrekninger som %1 inneholdt. Den tidligere studien ble tatt vare på som %2.</translation>
    </message>
    <message>
        <source>Both programs changed &quot;%1&quot;, so it now has the people of both.</source>
        <translation>Begge programmene endret «%1», så den har nå personene fra begge.</translation>
    </message>
    <message>
        <source>%1: these columns clearly have another decimal mark than the one given (--decimal), and are read with their own: %2.</source>
        <translation>%1: disse kolonnene har tydelig et annet desimaltegn enn det som er oppgitt (--decimal), og leses med sitt eget: %2.</translation>
    </message>
    <message>
        <source>%1, which needs %2</source>
        <translation>%1, som krever %2</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; cannot be read. Write a column, one of = != &lt; &lt;= &gt; &gt;=, and a value. For anything more, such as &quot;or&quot;, make a yes/no column with a formula (--derive).</source>
        <translation>Betingelsen «%1» kan ikke leses. Skriv en kolonne, ett av = != &lt; &lt;= &gt; &gt;=, og en verdi. For mer enn det, som «or», lag en ja/nei-kolonne med en formel (--derive).</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, half of the limit %2 does not lie below it. Take the limit itself (--below-limit limit).</source>
        <translation>I kolonnen «%1» ligger ikke halvparten av grensen %2 under den. Bruk selve grensen (--below-limit limit).</translation>
    </message>
    <message>
        <source>%1 has no measurement beyond a detection limit, such as &lt;0.2, so --below-limit has no effect.</source>
        <translation>%1 har ingen måling utenfor en deteksjonsgrense, som &lt;0.2, så --below-limit har ingen virkning.</translation>
    </message>
    <message>
        <source>Values beyond a detection limit count as missing, though they are the most extreme: %1.</source>
        <translation>Verdier utenfor en deteksjonsgrense regnes som manglende, selv om de er de mest ekstreme: %1.</translation>
    </message>
    <message>
        <source>Values below a detection limit stand for half of it, and those above a limit for that limit: %1.</source>
        <translation>Verdier under en deteksjonsgrense står for halve grensen, og verdier over en grense for selve grensen: %1.</translation>
    </message>
    <message>
        <source>Values beyond a detection limit stand for that limit: %1.</source>
        <translation>Verdier utenfor en deteksjonsgrense står for selve grensen: %1.</translation>
    </message>
    <message>
        <source>Case: %1</source>
        <translation>Kasus: %1</translation>
    </message>
    <message>
        <source>%1: only one of &quot;%2&quot; and &quot;%3&quot; holds dates. The entry (--entry) and the end of follow-up (--time) must be on the same scale, and a duration since entry needs no entry.</source>
        <translation>%1: bare én av «%2» og «%3» inneholder datoer. Inntreden (--entry) og slutten på oppfølgingen (--time) må være på samme skala, og en varighet siden inntreden trenger ingen inntreden.</translation>
    </message>
    <message>
        <source>The follow-up time &quot;%1&quot; seems to be a date, so everyone counts as at risk from the same day. Unless all entered together, the results are wrong. Give the date of entry too (--entry), or compute the duration with a formula such as years(entry, end) (--derive).</source>
        <translation>Oppfølgingstiden «%1» ser ut til å være en dato, så alle regnes som under risiko fra samme dag. Med mindre alle ble inkludert samtidig, er resultatene feil. Oppgi også datoen for inntreden (--entry), eller beregn varigheten med en formel som years(entry, end) (--derive).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are dates, so people are compared on the same calendar day. To compare them at the same time since entry, compute that with a formula such as years(entry, end) (--derive).</source>
        <translation>«%1» og «%2» er datoer, så personene sammenlignes på samme kalenderdag. For å sammenligne dem ved samme tid siden inntreden, beregn den med en formel som years(entry, end) (--derive).</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, every value but %2 counts as censored, so a competing event ends the follow-up, and effects are on the cause-specific hazard.</source>
        <translation>I «%1» regnes alle verdier unntatt %2 som sensurert, så en konkurrerende hendelse avslutter oppfølgingen, og effektene gjelder den årsaksspesifikke hasarden.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the value %2 is taken as the case or event, and %3 as its absence. If it is the other way round, say so (--case).</source>
        <translation>I «%1» tolkes verdien %2 som kasus eller hendelse, og %3 som fravær av det. Si fra hvis det er omvendt (--case).</translation>
    </message>
    <message>
        <source>%1: with a time (--time), the trait says whether the event took place, but &quot;%2&quot; has the values %3. Choose a yes/no column, or say which value is the event (--case). Competing events then count as censored.</source>
        <translation>%1: med en tid (--time) sier egenskapen om hendelsen fant sted, men «%2» har verdiene %3. Velg en ja/nei-kolonne, eller si hvilken verdi som er hendelsen (--case). Konkurrerende hendelser regnes da som sensurert.</translation>
    </message>
    <message>
        <source>There are %1 formulas (--derive), and at most %2 are allowed.</source>
        <translation>Det er %1 formler (--derive), og høyst %2 er tillatt.</translation>
    </message>
    <message>
        <source>%1: two people have the sample &quot;%2&quot;, on lines %3 and %4 of the column &quot;%5&quot;. Correct one of them, or choose another column (--sample-id).</source>
        <translation>%1: to personer har prøven «%2», på linje %3 og %4 i kolonnen «%5». Rett en av dem, eller velg en annen kolonne (--sample-id).</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is repeated, on lines %3 and %4 of the column &quot;%5&quot;. If the table has a row for each visit, say how to combine them (--visits). Otherwise keep one row per person, as with a filter (--filter), or choose another ID column (--id).</source>
        <translation>%1: ID-en «%2» gjentas, på linje %3 og %4 i kolonnen «%5». Hvis tabellen har en rad for hvert besøk, velg hvordan de skal slås sammen (--visits). Behold ellers én rad per person, for eksempel med et filter (--filter), eller velg en annen ID-kolonne (--id).</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formler</translation>
    </message>
    <message>
        <source>NAME=FORMULA computes a column, as in untreated=if(statin, ldl/0.7, ldl). A name with spaces or signs goes in backticks.</source>
        <translation>NAVN=FORMEL beregner en kolonne, som i untreated=if(statin, ldl/0.7, ldl). Et navn med mellomrom eller tegn settes i gravistegn.</translation>
    </message>
    <message>
        <source>Who may be selected</source>
        <translation>Hvem som kan velges</translation>
    </message>
    <message>
        <source>A yes/no column, or conditions such as dna&gt;=20 and consent. Everyone still informs the model.</source>
        <translation>En ja/nei-kolonne, eller betingelser som dna&gt;=20 and consent. Alle bidrar likevel til modellen.</translation>
    </message>
    <message>
        <source>Conditions that must all hold, such as age&gt;=40 and site=north|west.</source>
        <translation>Betingelser som alle må være oppfylt, som age&gt;=40 and site=north|west.</translation>
    </message>
    <message>
        <source>Values beyond a detection limit</source>
        <translation>Verdier utenfor en deteksjonsgrense</translation>
    </message>
    <message>
        <source>What a cell such as &lt;0.2 stands for. Unless it is missing, one such as &gt;500 stands for its limit.</source>
        <translation>Hva en celle som &lt;0.2 står for. Med mindre den er manglende, står en som &gt;500 for grensen sin.</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Ikke valgt</translation>
    </message>
    <message>
        <source>Half the limit</source>
        <translation>Halve grensen</translation>
    </message>
    <message>
        <source>The limit itself</source>
        <translation>Selve grensen</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Manglende</translation>
    </message>
    <message>
        <source>Repeated visits</source>
        <translation>Gjentatte besøk</translation>
    </message>
    <message>
        <source>For a table with a row for each visit: what a person&apos;s trait is.</source>
        <translation>For en tabell med en rad for hvert besøk: hva en persons egenskap er.</translation>
    </message>
    <message>
        <source>Time of the visit</source>
        <translation>Tidspunkt for besøket</translation>
    </message>
    <message>
        <source>A date, an age or a time since entry. It orders the visits, and a slope is per unit of it, or per year for dates.</source>
        <translation>En dato, en alder eller tid siden inntreden. Den ordner besøkene, og et stigningstall er per enhet av den, eller per år for datoer.</translation>
    </message>
    <message>
        <source>%1: too few people have &quot;%2&quot; at two different times (&quot;%3&quot;) for slopes, in the cohort or in one level of a covariate. Check the time (--visit-time), the filter and the covariates.</source>
        <translation>%1: for få personer har «%2» på to ulike tidspunkter («%3») til stigningstall, i kohorten eller i ett nivå av en kovariat. Kontroller tiden (--visit-time), filteret og kovariatene.</translation>
    </message>
    <message>
        <source>The mixed model of the slopes has not converged, as when nobody has more than two visits. The test stays valid, but may lose some power.</source>
        <translation>Den blandede modellen for stigningstallene har ikke konvergert, som når ingen har mer enn to besøk. Testen er fortsatt gyldig, men kan miste noe styrke.</translation>
    </message>
    <message>
        <source>only one visit with %1</source>
        <translation>bare ett besøk med %1</translation>
    </message>
    <message>
        <source>variance of the levels</source>
        <translation>varians av nivåene</translation>
    </message>
    <message>
        <source>variance of the slopes</source>
        <translation>varians av stigningstallene</translation>
    </message>
    <message>
        <source>covariance of level and slope</source>
        <translation>kovarians mellom nivå og stigningstall</translation>
    </message>
    <message>
        <source>residual variance</source>
        <translation>residualvarians</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, these values are no answer, and count as missing: %2.</source>
        <translation>I kolonnen «%1» er disse verdiene ikke svar, og regnes som manglende: %2.</translation>
    </message>
    <message>
        <source>year</source>
        <translation>år</translation>
    </message>
    <message>
        <source>month</source>
        <translation>måned</translation>
    </message>
    <message>
        <source>week</source>
        <translation>uke</translation>
    </message>
    <message>
        <source>day</source>
        <translation>dag</translation>
    </message>
    <message>
        <source>unit of %1</source>
        <translation>enhet av %1</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s last value of %1.</source>
        <translation>Egenskapen var hver persons siste verdi av %1.</translation>
    </message>
    <message>
        <source>The trait was the mean of %1 over each person&apos;s visits.</source>
        <translation>Egenskapen var gjennomsnittet av %1 over hver persons besøk.</translation>
    </message>
    <message>
        <source>The trait was the median of %1 over each person&apos;s visits.</source>
        <translation>Egenskapen var medianen av %1 over hver persons besøk.</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s least value of %1.</source>
        <translation>Egenskapen var hver persons minste verdi av %1.</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s greatest value of %1.</source>
        <translation>Egenskapen var hver persons største verdi av %1.</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s first value of %1.</source>
        <translation>Egenskapen var hver persons første verdi av %1.</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s slope of %1 per %2, weighted by its precision in a linear mixed model with a random level and slope (REML; %3 visits of %4 people; SD of the slopes %5, and of the residuals %6).</source>
        <translation>Egenskapen var hver persons stigningstall for %1 per %2, vektet med presisjonen i en lineær blandet modell med tilfeldig nivå og stigningstall (REML; %3 besøk av %4 personer; SD for stigningstallene %5, og for residualene %6).</translation>
    </message>
    <message>
        <source>Nobody&apos;s &quot;%1&quot; changes between visits, so it has no slope. Its one value is used.</source>
        <translation>Ingen har en «%1» som endrer seg mellom besøk, så den har ikke noe stigningstall. Den ene verdien brukes.</translation>
    </message>
    <message>
        <source>A slope needs the time of each visit. Choose its column (--visit-time).</source>
        <translation>Et stigningstall trenger tidspunktet for hvert besøk. Velg kolonnen (--visit-time).</translation>
    </message>
    <message>
        <source>Only a measurement has a slope, and &quot;%1&quot; marks cases or events. Take one of the visits (--visits).</source>
        <translation>Bare en måling har et stigningstall, og «%1» markerer kasus eller hendelser. Bruk ett av besøkene (--visits).</translation>
    </message>
    <message>
        <source>These covariates came from the first visit that had the trait: %1.</source>
        <translation>Disse kovariatene kom fra det første besøket som hadde egenskapen: %1.</translation>
    </message>
    <message>
        <source>These covariates came from the same visit: %1.</source>
        <translation>Disse kovariatene kom fra det samme besøket: %1.</translation>
    </message>
    <message>
        <source>These covariates were the same at every visit: %1.</source>
        <translation>Disse kovariatene var de samme ved hvert besøk: %1.</translation>
    </message>
    <message>
        <source>%1: the visit has no time in &quot;%2&quot;. Such visits are not used: %3.</source>
        <translation>%1: besøket har ikke noe tidspunkt i «%2». Slike besøk brukes ikke: %3.</translation>
    </message>
    <message>
        <source>The table has %1 visits of %2 people.</source>
        <translation>Tabellen har %1 besøk av %2 personer.</translation>
    </message>
    <message>
        <source>The table has %1 visits of %2 people, and %3 of the visits are used.</source>
        <translation>Tabellen har %1 besøk av %2 personer, og %3 av besøkene brukes.</translation>
    </message>
    <message>
        <source>No ID is repeated in &quot;%1&quot;, so everyone has one visit. Check the ID column (--id).</source>
        <translation>Ingen ID gjentas i «%1», så alle har ett besøk. Kontroller ID-kolonnen (--id).</translation>
    </message>
    <message>
        <source>A person&apos;s visits are taken in the order of the rows, since no column gives their time (--visit-time).</source>
        <translation>En persons besøk tas i radenes rekkefølge, siden ingen kolonne oppgir tidspunktet (--visit-time).</translation>
    </message>
    <message>
        <source>People with two rows for the same time, which both count as visits: %1 (%2).</source>
        <translation>Personer med to rader for samme tidspunkt, som begge regnes som besøk: %1 (%2).</translation>
    </message>
    <message>
        <source>One row per person</source>
        <translation>Én rad per person</translation>
    </message>
    <message>
        <source>First visit</source>
        <translation>Første besøk</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Siste besøk</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Gjennomsnitt</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minste</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Største</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Stigningstall</translation>
    </message>
    <message>
        <source>These columns of the plan are taken as remarks, and are not used: %1.</source>
        <translation>Disse kolonnene i planen tolkes som merknader, og brukes ikke: %1.</translation>
    </message>
    <message>
        <source>Columns for the lab</source>
        <translation>Kolonner til laboratoriet</translation>
    </message>
    <message>
        <source>They go into the list and the manifests, such as a tube&apos;s barcode, rack and position.</source>
        <translation>De tas med i listen og manifestene, som et rørs strekkode, stativ og posisjon.</translation>
    </message>
    <message>
        <source>Order of the pick list</source>
        <translation>Rekkefølge i plukklisten</translation>
    </message>
    <message>
        <source>Default: those of the columns for the lab that name a place, such as freezer, rack and position.</source>
        <translation>Standard: de av kolonnene til laboratoriet som angir et sted, som fryser, stativ og posisjon.</translation>
    </message>
    <message>
        <source>A date is needed here: a column of dates, or one in quotes, such as &quot;2020-01-31&quot;.</source>
        <translation>Her trengs en dato: en kolonne med datoer, eller en i anførselstegn, som &quot;2020-01-31&quot;.</translation>
    </message>
    <message>
        <source>This is a date, where a number is needed. Take the time between two dates with days(from, to) or years(from, to).</source>
        <translation>Dette er en dato, der det trengs et tall. Finn tiden mellom to datoer med days(from, to) eller years(from, to).</translation>
    </message>
    <message>
        <source>This is text, where a number is needed. A column&apos;s name goes in backticks, not in quotes.</source>
        <translation>Dette er tekst, der det trengs et tall. Et kolonnenavn settes i gravistegn, ikke i anførselstegn.</translation>
    </message>
    <message>
        <source>This is a number, where text is needed.</source>
        <translation>Dette er et tall, der det trengs tekst.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. %2</source>
        <translation>Det finnes ingen kolonne «%1». %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as 2020-01-31.</source>
        <translation>«%1» er ikke en dato. Skriv den som 2020-01-31.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds text, where numbers are needed. Text can only be compared, as in %2 = &quot;%3&quot;.</source>
        <translation>Kolonnen «%1» inneholder tekst, der det trengs tall. Tekst kan bare sammenlignes, som i %2 = &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>A yes or a no is needed here, but this has the value &quot;%1&quot;. Write a comparison, such as x = 1 or x &gt; 0.</source>
        <translation>Her trengs ja eller nei, men dette har verdien «%1». Skriv en sammenligning, som x = 1 eller x &gt; 0.</translation>
    </message>
    <message>
        <source>Nothing can be compared with a missing value. Write missing(x) instead.</source>
        <translation>Ingenting kan sammenlignes med en manglende verdi. Skriv missing(x) i stedet.</translation>
    </message>
    <message>
        <source>Text can only be compared with = or !=.</source>
        <translation>Tekst kan bare sammenlignes med = eller !=.</translation>
    </message>
    <message>
        <source>In the formula for &quot;%1&quot;, no row has the value &quot;%2&quot;. Check its spelling.</source>
        <translation>I formelen for «%1» har ingen rad verdien «%2». Kontroller stavemåten.</translation>
    </message>
    <message>
        <source>There is a column &quot;%1&quot; already. Give the new one another name.</source>
        <translation>Det finnes allerede en kolonne «%1». Gi den nye et annet navn.</translation>
    </message>
    <message>
        <source>%1: the formula for &quot;%2&quot; has no result, as after a division by 0 or a logarithm of 0. Such rows count as missing (%3), though they may be the most extreme.</source>
        <translation>%1: formelen for «%2» har ikke noe resultat, som etter divisjon med 0 eller logaritmen av 0. Slike rader regnes som manglende (%3), selv om de kan være de mest ekstreme.</translation>
    </message>
    <message>
        <source>It is longer than %1 characters. Split it into several formulas.</source>
        <translation>Den er lengre enn %1 tegn. Del den i flere formler.</translation>
    </message>
    <message>
        <source>It needs the name of the new column first, as in ratio=ldl/hdl.</source>
        <translation>Den må begynne med navnet på den nye kolonnen, som i ratio=ldl/hdl.</translation>
    </message>
    <message>
        <source>A comma stands only between the values of a function. Write decimals with a point.</source>
        <translation>Komma står bare mellom verdiene i en funksjon. Skriv desimaler med punktum.</translation>
    </message>
    <message>
        <source>This bracket closes none.</source>
        <translation>Denne parentesen lukker ingen.</translation>
    </message>
    <message>
        <source>A sign such as + or * is missing before &quot;%1&quot;. A name with spaces or signs goes in backticks, as in `body weight`.</source>
        <translation>Det mangler et tegn som + eller * foran «%1». Et navn med mellomrom eller tegn settes i gravistegn, som i `body weight`.</translation>
    </message>
    <message>
        <source>The closing %1 is missing.</source>
        <translation>Avsluttende %1 mangler.</translation>
    </message>
    <message>
        <source>The sign %1 has no meaning here. A name with spaces or signs goes in backticks, as in `body weight`.</source>
        <translation>Tegnet %1 har ingen betydning her. Et navn med mellomrom eller tegn settes i gravistegn, som i `body weight`.</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep. Split it into several formulas.</source>
        <translation>Den er nøstet mer enn %1 nivåer dypt. Del den i flere formler.</translation>
    </message>
    <message>
        <source>Two comparisons need &quot;and&quot; between them, as in age &gt; 40 and age &lt; 60.</source>
        <translation>To sammenligninger trenger «and» mellom seg, som i age &gt; 40 and age &lt; 60.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Denne parentesen lukkes aldri.</translation>
    </message>
    <message>
        <source>A column, a number or a function is missing here.</source>
        <translation>Her mangler en kolonne, et tall eller en funksjon.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 er ikke et tall.</translation>
    </message>
    <message>
        <source>There is no function &quot;%1&quot;. %2</source>
        <translation>Det finnes ingen funksjon «%1». %2</translation>
    </message>
    <message>
        <source>This function is written as %1.</source>
        <translation>Denne funksjonen skrives som %1.</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; (--derive) has a mistake at character %2. %3</source>
        <translation>Formelen «%1» (--derive) har en feil ved tegn %2. %3</translation>
    </message>
    <message>
        <source>Body mass index</source>
        <translation>Kroppsmasseindeks</translation>
    </message>
    <message>
        <source>A ratio</source>
        <translation>Et forholdstall</translation>
    </message>
    <message>
        <source>LDL without treatment (÷ 0.7)</source>
        <translation>LDL uten behandling (÷ 0,7)</translation>
    </message>
    <message>
        <source>Systolic pressure without treatment (+ 15 mmHg)</source>
        <translation>Systolisk trykk uten behandling (+ 15 mmHg)</translation>
    </message>
    <message>
        <source>Follow-up time from two dates</source>
        <translation>Oppfølgingstid fra to datoer</translation>
    </message>
    <message>
        <source>Samples are named by</source>
        <translation>Prøvene er navngitt etter</translation>
    </message>
    <message>
        <source>The column with the names in the lab&apos;s files, such as a tube&apos;s barcode. Default: the ID.</source>
        <translation>Kolonnen med navnene i laboratoriets filer, som et rørs strekkode. Standard: ID-en.</translation>
    </message>
    <message>
        <source>the ID</source>
        <translation>ID-en</translation>
    </message>
    <message>
        <source>Match by %1</source>
        <translation>Koble etter %1</translation>
    </message>
    <message>
        <source>%1 of the %2 samples in %3 match the column &quot;%4&quot;, but their names are in the column &quot;%5&quot;. Match them by that one (--sample-id %5).</source>
        <translation>%1 av de %2 prøvene i %3 passer til kolonnen «%4», men navnene deres står i kolonnen «%5». Koble dem etter den (--sample-id %5).</translation>
    </message>
    <message>
        <source>Samples that are not in the cohort, or whose donors have withdrawn: %1.</source>
        <translation>Prøver som ikke er i kohorten, eller der giveren har trukket seg: %1.</translation>
    </message>
    <message>
        <source>Columns to read</source>
        <translation>Kolonner som skal leses</translation>
    </message>
    <message>
        <source>For a very wide table. The IDs, and any columns that other settings name, are read too. Default: all, unless the table is too large.</source>
        <translation>For en svært bred tabell. ID-ene, og kolonner som andre innstillinger nevner, leses også. Standard: alle, med mindre tabellen er for stor.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; lies beyond a detection limit. Choose what such values stand for (--below-limit half, limit or missing). Taking them as missing leaves out the most extreme people.</source>
        <translation>%1: «%2» i kolonnen «%3» ligger utenfor en deteksjonsgrense. Velg hva slike verdier står for (--below-limit half, limit or missing). Regnes de som manglende, utelates de mest ekstreme personene.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; holds dates, such as %3, where numbers are needed. Make a duration of them with a formula (--derive), such as years(birth, visit).</source>
        <translation>%1: kolonnen «%2» inneholder datoer, som %3, der det trengs tall. Lag en varighet av dem med en formel (--derive), som years(birth, visit).</translation>
    </message>
    <message>
        <source>%1: the point of &quot;%2&quot; in the column &quot;%3&quot; could mark decimals or thousands. Choose the decimal mark (--decimal).</source>
        <translation>%1: punktumet i «%2» i kolonnen «%3» kan markere desimaler eller tusener. Velg desimaltegnet (--decimal).</translation>
    </message>
    <message>
        <source>%1 has %2 columns, and is too large to keep whole. Choose the columns to read (--columns).</source>
        <translation>%1 har %2 kolonner, og er for stor til å beholdes hel. Velg kolonnene som skal leses (--columns).</translation>
    </message>
    <message>
        <source>%1 seems to have no column of IDs, which the genotypes must be matched by. Add one with the heading IID, or choose it (--id) among %2.</source>
        <translation>%1 ser ikke ut til å ha noen kolonne med ID-er, som genotypene må kobles etter. Legg til en med overskriften IID, eller velg den (--id) blant %2.</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is repeated, on lines %3 and %4. A joined table needs one row per person. If this is a table of visits, make it the cohort table (--cohort) and join the other to it.</source>
        <translation>%1: ID-en «%2» gjentas, på linje %3 og %4. En tilkoblet tabell må ha én rad per person. Hvis dette er en tabell over besøk, gjør den til kohorttabellen (--cohort) og koble den andre til den.</translation>
    </message>
    <message>
        <source>did not meet %1</source>
        <translation>oppfylte ikke %1</translation>
    </message>
    <message>
        <source>not eligible, which needs %1</source>
        <translation>ikke valgbar, noe som krever %1</translation>
    </message>
    <message>
        <source>the investigators&apos; decision, with no finding of the checks</source>
        <translation>forskernes beslutning, uten funn i kontrollene</translation>
    </message>
    <message>
        <source>People with more or fewer visits: %1.</source>
        <translation>Personer med flere eller færre besøk: %1.</translation>
    </message>
    <message>
        <source>number of visits</source>
        <translation>antall besøk</translation>
    </message>
    <message>
        <source>change in %1 per %2</source>
        <translation>endring i %1 per %2</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1 per %2</translation>
    </message>
    <message>
        <source>Each visit&apos;s value was log-transformed first.</source>
        <translation>Verdien fra hvert besøk ble først log-transformert.</translation>
    </message>
    <message>
        <source>Each visit&apos;s value was first transformed to a normal score by rank.</source>
        <translation>Verdien fra hvert besøk ble først transformert til en normalskår etter rang.</translation>
    </message>
    <message>
        <source>Both the level and the slope were adjusted for %1.</source>
        <translation>Både nivået og stigningstallet ble justert for %1.</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>Plukkliste</translation>
    </message>
    <message>
        <source>The tubes in the order of the freezer, each with its plate and well. It is blinded.</source>
        <translation>Rørene i fryserens rekkefølge, hvert med sin plate og brønn. Den er blindet.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; differs between the groups, so whoever sees it is not fully blinded.</source>
        <translation>Kolonnen «%1» er ulik mellom gruppene, så den som ser den, er ikke helt blindet.</translation>
    </message>
    <message>
        <source>These columns would tell who is in which group, and are left out of the blinded manifest and the pick list: %1.</source>
        <translation>Disse kolonnene ville røpe hvem som er i hvilken gruppe, og er utelatt fra det blindede manifestet og plukklisten: %1.</translation>
    </message>
    <message>
        <source>No column tells where the tubes are stored, so the pick list is in the order of the plates. Name such columns (--carry, --freezer-order).</source>
        <translation>Ingen kolonne sier hvor rørene er lagret, så plukklisten følger platenes rekkefølge. Oppgi slike kolonner (--carry, --freezer-order).</translation>
    </message>
    <message>
        <source>The pick list is ordered by %1.</source>
        <translation>Plukklisten er ordnet etter %1.</translation>
    </message>
    <message>
        <source>The lists have a column %1 of their own, so the table&apos;s is called %2 there.</source>
        <translation>Listene har en egen kolonne %1, så tabellens heter %2 der.</translation>
    </message>
    <message>
        <source>Selected people with no value for &quot;%1&quot;: %2 (%3). If they have no tube, keep them from being selected (--eligible).</source>
        <translation>Valgte personer uten verdi for «%1»: %2 (%3). Hvis de ikke har noe rør, hindre at de velges (--eligible).</translation>
    </message>
    <message>
        <source>Another %1 people were left out after checks of their genotypes (%2).</source>
        <translation>Ytterligere %1 personer ble utelatt etter kontroll av genotypene (%2).</translation>
    </message>
    <message>
        <source>%1: %2 of its %3 columns were read. Choose more with --columns.</source>
        <translation>%1: %2 av de %3 kolonnene ble lest. Velg flere med --columns.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot; (--columns). %3</source>
        <translation>%1 har ingen kolonne «%2» (--columns). %3</translation>
    </message>
    <message>
        <source>Values of %1 beyond a detection limit were taken as missing.</source>
        <translation>Verdier av %1 utenfor en deteksjonsgrense ble regnet som manglende.</translation>
    </message>
    <message>
        <source>Values of %1 below a detection limit were set to half of it, and any above an upper limit to that limit.</source>
        <translation>Verdier av %1 under en deteksjonsgrense ble satt til halve grensen, og eventuelle over en øvre grense til den grensen.</translation>
    </message>
    <message>
        <source>Values of %1 beyond a detection limit were set to that limit.</source>
        <translation>Verdier av %1 utenfor en deteksjonsgrense ble satt til den grensen.</translation>
    </message>
    <message>
        <source>%1 (which excluded %2)</source>
        <translation>%1 (som utelukket %2)</translation>
    </message>
    <message>
        <source>Of %1 people, %2 had a visit that met the criteria, applied in this order: %3. Only such visits were used.</source>
        <translation>Av %1 personer hadde %2 et besøk som oppfylte kriteriene, brukt i denne rekkefølgen: %3. Bare slike besøk ble brukt.</translation>
    </message>
    <message>
        <source>Of %1 people, %2 met the criteria, applied in this order: %3.</source>
        <translation>Av %1 personer oppfylte %2 kriteriene, brukt i denne rekkefølgen: %3.</translation>
    </message>
    <message>
        <source>These codes were taken as missing: %1.</source>
        <translation>Disse kodene ble regnet som manglende: %1.</translation>
    </message>
    <message>
        <source>The variable %1 was computed as %2.</source>
        <translation>Variabelen %1 ble beregnet som %2.</translation>
    </message>
    <message>
        <source>Only the %1 people who met these criteria could be selected: %2.</source>
        <translation>Bare de %1 personene som oppfylte disse kriteriene, kunne velges: %2.</translation>
    </message>
    <message>
        <source>Your own formula</source>
        <translation>Din egen formel</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, &quot;%2&quot; names no limit, so the most extreme measurement, %3, was taken for it. If it means that nothing was measured, declare it missing (--missing).</source>
        <translation>I kolonnen «%1» oppgir «%2» ingen grense, så den mest ekstreme målingen, %3, ble brukt som grense. Hvis det betyr at ingenting ble målt, oppgi det som manglende (--missing).</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, every value but %2 counts as no case, unless it is declared missing (--missing). Its values are: %3.</source>
        <translation>I «%1» regnes alle verdier unntatt %2 som ikke-kasus, med mindre de oppgis som manglende (--missing). Verdiene er: %3.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has large whole numbers beside small ones with three decimals, as if its point marked thousands. It is read as a decimal point. If that is wrong, save the column without its thousands mark.</source>
        <translation>Kolonnen «%1» har store hele tall ved siden av små med tre desimaler, som om punktumet markerte tusener. Det leses som desimaltegn. Hvis det er feil, lagre kolonnen uten tusenskilletegn.</translation>
    </message>
    <message>
        <source>People who may be selected although their last visit does not meet %1: %2 (%3). The condition is judged at the visit that gives the covariates. To keep them out, list them (--exclude).</source>
        <translation>Personer som kan velges selv om det siste besøket ikke oppfyller %1: %2 (%3). Betingelsen vurderes ved besøket som gir kovariatene. For å holde dem utenfor, list dem opp (--exclude).</translation>
    </message>
    <message>
        <source>Follow-up ended with each person&apos;s first row that had the event %1, or else with their last row.</source>
        <translation>Oppfølgingen endte med hver persons første rad som hadde hendelsen %1, eller ellers med den siste raden.</translation>
    </message>
    <message>
        <source>Follow-up ended with each person&apos;s last row, which gave the event %1.</source>
        <translation>Oppfølgingen endte med hver persons siste rad, som ga hendelsen %1.</translation>
    </message>
    <message>
        <source>%1: both &quot;%2&quot; and its time &quot;%3&quot; differ between a person&apos;s rows, which therefore seem to be intervals of follow-up. Take the first event (--visits max) or the state in the last row (--visits last).</source>
        <translation>%1: både «%2» og tiden «%3» er ulike mellom en persons rader, som derfor ser ut til å være intervaller av oppfølging. Bruk den første hendelsen (--visits max) eller tilstanden i siste rad (--visits last).</translation>
    </message>
    <message>
        <source>The first event</source>
        <translation>Den første hendelsen</translation>
    </message>
    <message>
        <source>The last row</source>
        <translation>Den siste raden</translation>
    </message>
    <message>
        <source>In the formula for &quot;%1&quot;, the value &quot;%2&quot; is no answer, and counts as missing.</source>
        <translation>I formelen for «%1» er verdien «%2» ikke et svar, og regnes som manglende.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; is neither a number nor a date that can be read. Write dates with four digits for the year, as in 2020-01-31.</source>
        <translation>%1: «%2» i kolonnen «%3» er verken et tall eller en dato som kan leses. Skriv datoer med fire sifre i årstallet, som 2020-01-31.</translation>
    </message>
    <message>
        <source>The allele is taken to add a fixed amount to each person&apos;s slope.</source>
        <translation>Allelet antas å legge en fast størrelse til hver persons stigningstall.</translation>
    </message>
    <message>
        <source>Selected people with no value for &quot;%1&quot;, who are missing from the lists of samples: %2.</source>
        <translation>Valgte personer uten verdi for «%1», som mangler i prøvelistene: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; differs between visits, and is carried from the visit that gives the covariates.</source>
        <translation>«%1» er ulik mellom besøk, og hentes fra besøket som gir kovariatene.</translation>
    </message>
    <message>
        <source>Selected people whose &quot;%1&quot; in the lists for the lab has changed: %2 (%3).</source>
        <translation>Valgte personer der «%1» i listene til laboratoriet er endret: %2 (%3).</translation>
    </message>
    <message>
        <source>All but the slope is from the first visit.</source>
        <translation>Alt unntatt stigningstallet er fra første besøk.</translation>
    </message>
    <message>
        <source>The trait will be each person&apos;s rate of change per %1, weighted by its precision in a linear mixed model.</source>
        <translation>Egenskapen vil være hver persons endring per %1, vektet med presisjonen i en lineær blandet modell.</translation>
    </message>
    <message>
        <source>Each person&apos;s visits will give one value (%1).</source>
        <translation>Hver persons besøk vil gi én verdi (%1).</translation>
    </message>
    <message>
        <source>%1: alleles that have the annotation of another allele of their site, as when records are split after ANNOVAR has run: %2 (%3). Their consequences and frequencies may be wrong. Split the records first, and annotate them again.</source>
        <translation>%1: alleler som har annotasjonen til et annet allel på samme sted, som når poster deles etter at ANNOVAR er kjørt: %2 (%3). Konsekvensene og frekvensene deres kan være feil. Del postene først, og annoter dem på nytt.</translation>
    </message>
    <message>
        <source>%1, line %2: a gene has one line each of var, anno and weight. Correct the line.</source>
        <translation>%1, linje %2: et gen har én linje hver av var, anno og weight. Rett linjen.</translation>
    </message>
    <message>
        <source>%1, line %2: the line needs one entry for each variant of %3. Correct the line.</source>
        <translation>%1, linje %2: linjen trenger én oppføring for hver variant i %3. Rett linjen.</translation>
    </message>
    <message>
        <source>%1, line %2: the line does not have the cells %3, as the first one does. Correct the line.</source>
        <translation>%1, linje %2: linjen har ikke cellene %3, slik den første har. Rett linjen.</translation>
    </message>
    <message>
        <source>%1: the variant %2 has &quot;%3&quot; in %4, which is no frequency from 0 to 1. Choose another field, or none (--af-field).</source>
        <translation>%1: varianten %2 har «%3» i %4, som ikke er en frekvens fra 0 til 1. Velg et annet felt, eller none (--af-field).</translation>
    </message>
    <message>
        <source>Records of %1 that were split after they were annotated, and may have another allele&apos;s consequence: %2 (%3). Annotate the file after its alleles are split and normalised.</source>
        <translation>Poster i %1 som ble delt etter annoteringen, og kan ha konsekvensen til et annet allel: %2 (%3). Annoter filen etter at allelene er delt og normalisert.</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; cannot be read at &quot;%2&quot;. Write it without brackets and with a decimal point, as in lof or missense and REVEL&gt;=0.5.</source>
        <translation>Vilkåret «%1» kan ikke leses ved «%2». Skriv det uten parenteser og med desimalpunktum, som i lof or missense and REVEL&gt;=0.5.</translation>
    </message>
    <message>
        <source>The mask &quot;%1&quot; needs a new name of one word and a condition, as in damaging=lof or missense and REVEL&gt;=0.5.</source>
        <translation>Masken «%1» trenger et nytt navn på ett ord og et vilkår, som i damaging=lof or missense and REVEL&gt;=0.5.</translation>
    </message>
    <message>
        <source>The model is dominant: BETA compares those who have the minor allele with all others. For a single variant whose ALT is the major allele, it has the opposite sign.</source>
        <translation>Modellen er dominant: BETA sammenligner dem som har det sjeldneste allelet med alle andre. For en enkeltvariant der ALT er det vanligste allelet, har den motsatt fortegn.</translation>
    </message>
    <message>
        <source>The model is recessive: BETA compares those who have two minor alleles with all others. For a single variant whose ALT is the major allele, it has the opposite sign.</source>
        <translation>Modellen er recessiv: BETA sammenligner dem som har to av det sjeldneste allelet med alle andre. For en enkeltvariant der ALT er det vanligste allelet, har den motsatt fortegn.</translation>
    </message>
    <message>
        <source>The %1 test has only the additive model (--model). Use the robust test (--test robust).</source>
        <translation>Testen %1 har bare den additive modellen (--model). Bruk den robuste testen (--test robust).</translation>
    </message>
    <message>
        <source>nobody differs under this model</source>
        <translation>ingen skiller seg ut i denne modellen</translation>
    </message>
    <message>
        <source>on X, this model needs sex as a covariate</source>
        <translation>på X trenger denne modellen kjønn som kovariat</translation>
    </message>
    <message>
        <source>not in the annotation</source>
        <translation>ikke i annotasjonen</translation>
    </message>
    <message>
        <source>Variants left out as too common in the population: %1.</source>
        <translation>Varianter utelatt som for vanlige i befolkningen: %1.</translation>
    </message>
    <message>
        <source>Variants left out because they do not meet the conditions (--where): %1.</source>
        <translation>Varianter utelatt fordi de ikke oppfyller vilkårene (--where): %1.</translation>
    </message>
    <message>
        <source>Variants left out of %3 because they have no value for a condition&apos;s field: %1 (%2). To keep them, add an alternative such as &quot;or lof&quot; or &quot;or REVEL=NA&quot;.</source>
        <translation>Varianter utelatt fra %3 fordi de mangler verdi i feltet til et vilkår: %1 (%2). For å beholde dem kan du legge til et alternativ som «or lof» eller «or REVEL=NA».</translation>
    </message>
    <message>
        <source>the sets</source>
        <translation>settene</translation>
    </message>
    <message>
        <source>the mask %1</source>
        <translation>masken %1</translation>
    </message>
    <message>
        <source>Variants left out because %1 gives them no weight: %2 (%3). Choose a field that every variant has (--weight-field).</source>
        <translation>Varianter utelatt fordi %1 ikke gir dem noen vekt: %2 (%3). Velg et felt som alle varianter har (--weight-field).</translation>
    </message>
    <message>
        <source>Two masks are called &quot;%1&quot;. Rename one (--define-mask).</source>
        <translation>To masker heter «%1». Gi den ene nytt navn (--define-mask).</translation>
    </message>
    <message>
        <source>The weights in %1 are not used. To use them, choose the field WEIGHT (--weight-field WEIGHT).</source>
        <translation>Vektene i %1 brukes ikke. For å bruke dem velger du feltet WEIGHT (--weight-field WEIGHT).</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot;. A VCF must declare it in its header. %3</source>
        <translation>%1 har ikke noe felt «%2». En VCF må deklarere det i hodet. %3</translation>
    </message>
    <message>
        <source>No variant has a frequency in %1. Check the annotation, or choose another field (--af-field).</source>
        <translation>Ingen variant har en frekvens i %1. Kontroller annotasjonen, eller velg et annet felt (--af-field).</translation>
    </message>
    <message>
        <source>Only variants with a minor allele frequency up to %1 in the population (%2) took part, and those that it lacked counted as rare.</source>
        <translation>Bare varianter med en frekvens av det sjeldneste allelet på opptil %1 i befolkningen (%2) var med, og de som manglet der, ble regnet som sjeldne.</translation>
    </message>
    <message>
        <source>Losses of function in which LOFTEE has low confidence count only as coding: %1.</source>
        <translation>Funksjonstap som LOFTEE har lav tiltro til, regnes bare som kodende: %1.</translation>
    </message>
    <message>
        <source>No variant has these consequences: %1. Check their spelling.</source>
        <translation>Ingen variant har disse konsekvensene: %1. Kontroller stavemåten.</translation>
    </message>
    <message>
        <source>%1: the variant %2 has the weight %3 in %4. Choose a field without negative values (--weight-field).</source>
        <translation>%1: varianten %2 har vekten %3 i %4. Velg et felt uten negative verdier (--weight-field).</translation>
    </message>
    <message>
        <source>Genes that have the name of another gene are tested apart, with a suffix: %1 (%2).</source>
        <translation>Gener som har samme navn som et annet gen, testes for seg, med et suffiks: %1 (%2).</translation>
    </message>
    <message>
        <source>%1, line %2: a pathway needs a name of its own, a description and its genes, parted by tabs. Correct the line.</source>
        <translation>%1, linje %2: en signalvei trenger et eget navn, en beskrivelse og genene sine, skilt med tabulatorer. Rett linjen.</translation>
    </message>
    <message>
        <source>No gene of %1 (%2) is in the annotation. Choose pathways that name their genes as the annotation does.</source>
        <translation>Ingen gener i %1 (%2) finnes i annotasjonen. Velg signalveier som navngir genene slik annotasjonen gjør.</translation>
    </message>
    <message>
        <source>Genes of %1 without a variant in the masks: %2 (%3). Pathways that have none, and so no row: %4.</source>
        <translation>Gener i %1 uten noen variant i maskene: %2 (%3). Signalveier som ikke har noen, og derfor ingen rad: %4.</translation>
    </message>
    <message>
        <source>Sets of %1 that reach further than any gene are tested whole: %2 (%3). If these are copies of a gene, give each its own name.</source>
        <translation>Sett i %1 som strekker seg lenger enn noe gen, testes samlet: %2 (%3). Hvis dette er kopier av et gen, gir du hver sitt navn.</translation>
    </message>
    <message>
        <source>X was not tested. Add the sex to the covariates (--covariates), or take the additive model.</source>
        <translation>X ble ikke testet. Legg kjønn til kovariatene (--covariates), eller bruk den additive modellen.</translation>
    </message>
    <message>
        <source>There is no mask &quot;%1&quot;. Define it (--define-mask), or choose lof, coding or synonymous.</source>
        <translation>Det finnes ingen maske «%1». Definer den (--define-mask), eller velg lof, coding eller synonymous.</translation>
    </message>
    <message>
        <source>%1: the gene or set is blank. Such rows were given the one above them, as for merged cells: %2. If they belong to none, write NA.</source>
        <translation>%1: genet eller settet er tomt. Slike rader fikk det som står over dem, som for sammenslåtte celler: %2. Skriv NA hvis de ikke hører til noe.</translation>
    </message>
    <message>
        <source>%1: the row names no gene or set. Such rows are in no set: %2.</source>
        <translation>%1: raden nevner ikke noe gen eller sett. Slike rader er ikke med i noe sett: %2.</translation>
    </message>
    <message>
        <source>The consequences and weights in %1 are not used, so each set has all its variants. To use them, give the file as the annotation (--annotation) and choose masks (--masks).</source>
        <translation>Konsekvensene og vektene i %1 brukes ikke, så hvert sett har alle variantene sine. For å bruke dem oppgir du filen som annotasjon (--annotation) og velger masker (--masks).</translation>
    </message>
    <message>
        <source>Two alleles in different genes of a pathway are not recessive. Test the genes themselves, or choose another genetic model (--model).</source>
        <translation>To alleler i ulike gener i en signalvei er ikke recessive. Test genene selv, eller velg en annen genetisk modell (--model).</translation>
    </message>
    <message>
        <source>Since selection enriches the alleles that have an effect, a variant was left out as common only if its count among the analysed was beyond chance (P &lt; %1) for a minor allele frequency of %2.</source>
        <translation>Siden utvalget anriker alleler som har en effekt, ble en variant utelatt som vanlig bare hvis antallet blant de analyserte var større enn tilfeldigheter kan forklare (P &lt; %1) ved en frekvens av det sjeldneste allelet på %2.</translation>
    </message>
    <message>
        <source>Variants left out as too common among the analysed: %1.</source>
        <translation>Varianter utelatt som for vanlige blant de analyserte: %1.</translation>
    </message>
    <message>
        <source>Variants that are far commoner among the analysed than the annotation says took part: %1 (%2). That may be a strong effect, another ancestry or an error of calling.</source>
        <translation>Varianter som er langt vanligere blant de analyserte enn annotasjonen sier, var med: %1 (%2). Det kan skyldes en sterk effekt, et annet opphav eller en avlesningsfeil.</translation>
    </message>
    <message>
        <source>Variants left out as common that the selection may have enriched: %1 (%2). The robust test keeps them (--test robust), and so does a population&apos;s frequency (--af-field).</source>
        <translation>Varianter utelatt som vanlige som utvalget kan ha anriket: %1 (%2). Den robuste testen beholder dem (--test robust), og det gjør også en befolkningsfrekvens (--af-field).</translation>
    </message>
    <message>
        <source>Variants that the genotypes have more than once count once, by the record with the most calls: %1 (%2).</source>
        <translation>Varianter som genotypene har mer enn én gang, teller én gang, etter posten med flest avlesninger: %1 (%2).</translation>
    </message>
    <message>
        <source>Masks of a gene in which no variant varies and passes the filters: %1.</source>
        <translation>Masker av et gen der ingen variant varierer og passerer filtrene: %1.</translation>
    </message>
    <message>
        <source>Two qualifying alleles of a set are taken to lie on different copies of the gene. Sets in which nobody has two: %1.</source>
        <translation>To kvalifiserende alleler i et sett antas å ligge på hver sin kopi av genet. Sett der ingen har to: %1.</translation>
    </message>
    <message>
        <source>Field of the population&apos;s frequency</source>
        <translation>Felt med befolkningens frekvens</translation>
    </message>
    <message>
        <source>Decides which variants are rare; one without a value is. Default: gnomAD&apos;s fields, if the annotation has any. Or none.</source>
        <translation>Avgjør hvilke varianter som er sjeldne; en uten verdi er det. Standard: feltene til gnomAD, hvis annotasjonen har noen. Eller none.</translation>
    </message>
    <message>
        <source>Only variants where</source>
        <translation>Bare varianter der</translation>
    </message>
    <message>
        <source>A condition on the annotation, such as CADD_PHRED&gt;=20.</source>
        <translation>Et vilkår på annotasjonen, for eksempel CADD_PHRED&gt;=20.</translation>
    </message>
    <message>
        <source>Your own masks</source>
        <translation>Egne masker</translation>
    </message>
    <message>
        <source>NAME=CONDITION, such as damaging=lof or missense and REVEL&gt;=0.5.</source>
        <translation>NAVN=VILKÅR, for eksempel damaging=lof or missense and REVEL&gt;=0.5.</translation>
    </message>
    <message>
        <source>Field of the weights</source>
        <translation>Felt med vektene</translation>
    </message>
    <message>
        <source>A score of the annotation, such as CADD_PHRED, in place of the weights by frequency.</source>
        <translation>En skår i annotasjonen, for eksempel CADD_PHRED, i stedet for vektene etter frekvens.</translation>
    </message>
    <message>
        <source>Pathways</source>
        <translation>Signalveier</translation>
    </message>
    <message>
        <source>A GMT file. The genes of each pathway are tested together, in each mask.</source>
        <translation>En GMT-fil. Genene i hver signalvei testes samlet, i hver maske.</translation>
    </message>
    <message>
        <source>More common variants are left out of the sets. The population&apos;s frequency counts where the annotation has it.</source>
        <translation>Vanligere varianter utelates fra settene. Befolkningens frekvens gjelder der annotasjonen har den.</translation>
    </message>
    <message>
        <source>so a mixed model of the related pairs is used (components as covariates: %1)</source>
        <translation>så det brukes en blandet modell av slektningsparene (komponenter som kovariater: %1)</translation>
    </message>
    <message>
        <source>A mixed model of the related pairs needs outbred people in families of a moderate size, and enough variants to find them. That of all pairs takes up to %1 people, and there are %2. Let the genotypes decide (--structure auto).</source>
        <translation>En blandet modell av slektningsparene trenger ikke-innavlede personer i familier av moderat størrelse, og nok varianter til å finne dem. Modellen av alle par tar opptil %1 personer, og det er %2. La genotypene avgjøre (--structure auto).</translation>
    </message>
    <message>
        <source>There are more than %1 people, so a mixed model takes only the related pairs, and principal components allow for ancestry.</source>
        <translation>Det er mer enn %1 personer, så en blandet modell tar bare slektningsparene, og prinsipalkomponenter tar høyde for opphav.</translation>
    </message>
    <message>
        <source>The components may not describe all of the ancestry, which may inflate the p-values. Ask for more of them (--components).</source>
        <translation>Komponentene beskriver kanskje ikke hele opphavet, noe som kan gi for små p-verdier. Be om flere av dem (--components).</translation>
    </message>
    <message>
        <source>Mixed model of the related pairs</source>
        <translation>Blandet modell av slektningsparene</translation>
    </message>
    <message>
        <source>A person counted as a case of %1 only if every visit said so.</source>
        <translation>En person ble regnet som kasus av %1 bare hvis hvert besøk sa det.</translation>
    </message>
    <message>
        <source>A person counted as a case of %1 if any visit said so.</source>
        <translation>En person ble regnet som kasus av %1 hvis noe besøk sa det.</translation>
    </message>
    <message>
        <source>Calls of 0/0 that rest on no reads (DP) count as missing: %1, at variants such as %2. To keep them, set the minimum depth to 0 (--min-dp).</source>
        <translation>Avlesninger av 0/0 uten noen sekvenslesninger (DP) regnes som manglende: %1, ved varianter som %2. For å beholde dem setter du minste dybde til 0 (--min-dp).</translation>
    </message>
    <message>
        <source>Calls below the minimum depth or quality count as missing: %1, at variants such as %2.</source>
        <translation>Avlesninger under minste dybde eller kvalitet regnes som manglende: %1, ved varianter som %2.</translation>
    </message>
    <message>
        <source>Variants whose records lack the DP or GQ that a minimum was set for, so that it does not apply: %1 (%2).</source>
        <translation>Varianter der postene mangler den DP eller GQ det er satt et minimum for, slik at det ikke gjelder: %1 (%2).</translation>
    </message>
    <message>
        <source>Genetic model</source>
        <translation>Genetisk modell</translation>
    </message>
    <message>
        <source>Of the minor allele. Under a dominant or a recessive model, the effect is that of having at least one copy, or two.</source>
        <translation>For det sjeldneste allelet. I en dominant eller recessiv modell er effekten den av å ha minst én kopi, eller to.</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>Additiv</translation>
    </message>
    <message>
        <source>Dominant</source>
        <translation>Dominant</translation>
    </message>
    <message>
        <source>Recessive</source>
        <translation>Recessiv</translation>
    </message>
    <message>
        <source>additive</source>
        <translation>additiv</translation>
    </message>
    <message>
        <source>dominant</source>
        <translation>dominant</translation>
    </message>
    <message>
        <source>recessive</source>
        <translation>recessiv</translation>
    </message>
    <message>
        <source>Minimum depth (DP)</source>
        <translation>Minste dybde (DP)</translation>
    </message>
    <message>
        <source>Calls of a VCF with fewer reads are missing; 10 is usual. By default, only a 0/0 without any reads is.</source>
        <translation>Avlesninger i en VCF med færre sekvenslesninger er manglende; 10 er vanlig. Som standard gjelder det bare 0/0 uten noen lesninger.</translation>
    </message>
    <message>
        <source>Minimum genotype quality (GQ)</source>
        <translation>Minste genotypekvalitet (GQ)</translation>
    </message>
    <message>
        <source>Calls of a VCF with a lower quality are missing; 20 is usual.</source>
        <translation>Avlesninger i en VCF med lavere kvalitet er manglende; 20 er vanlig.</translation>
    </message>
    <message>
        <source>The index %1 is older than its file, and is not used. Make it again with bcftools index -f.</source>
        <translation>Indeksen %1 er eldre enn filen sin, og brukes ikke. Lag den på nytt med bcftools index -f.</translation>
    </message>
    <message>
        <source>The index %1 is damaged or of another file, and is not used. Make it again with bcftools index -f.</source>
        <translation>Indeksen %1 er skadet eller hører til en annen fil, og brukes ikke. Lag den på nytt med bcftools index -f.</translation>
    </message>
    <message>
        <source>%1 differs by tail: on average %2 in the lower tail or the controls, and %3 in the upper tail or the cases. If they were sequenced apart, gene tests may give false hits. Set a minimum depth and quality (--min-dp, --min-gq), and look at the synonymous mask.</source>
        <translation>%1 er ulik mellom halene: i snitt %2 i nedre hale eller kontrollene, og %3 i øvre hale eller kasusene. Hvis de ble sekvensert hver for seg, kan gentester gi falske funn. Sett minste dybde og kvalitet (--min-dp, --min-gq), og se på den synonyme masken.</translation>
    </message>
    <message>
        <source>The number of singletons</source>
        <translation>Antallet singletoner</translation>
    </message>
    <message>
        <source>The Ti/Tv ratio</source>
        <translation>Ti/Tv-ratioen</translation>
    </message>
    <message>
        <source>The depth</source>
        <translation>Dybden</translation>
    </message>
    <message>
        <source>%1 changed while it was read. Run the meta-analysis again.</source>
        <translation>%1 ble endret mens den ble lest. Kjør metaanalysen på nytt.</translation>
    </message>
    <message>
        <source>The tables have different methods: %1.</source>
        <translation>Tabellene har ulike metoder: %1.</translation>
    </message>
    <message>
        <source>The burdens were combined by their effects.</source>
        <translation>Byrdene ble slått sammen etter effektene sine.</translation>
    </message>
    <message>
        <source>The p-values were combined by Fisher&apos;s method. BETA and BURDEN_P are those of the pooled burden.</source>
        <translation>P-verdiene ble slått sammen med Fishers metode. BETA og BURDEN_P gjelder den samlede byrden.</translation>
    </message>
    <message>
        <source>%1 is not a table of sets like the first. All need a column SET, and either all or none a column MASK.</source>
        <translation>%1 er ikke en tabell over sett slik som den første. Alle trenger en kolonne SET, og enten alle eller ingen en kolonne MASK.</translation>
    </message>
    <message>
        <source>%1 has another genetic model than the first table. Run both with the same one (--model).</source>
        <translation>%1 har en annen genetisk modell enn den første tabellen. Kjør begge med den samme (--model).</translation>
    </message>
    <message>
        <source>%1, line %2: the set %3 is repeated. Remove one of its rows.</source>
        <translation>%1, linje %2: settet %3 er gjentatt. Fjern en av radene.</translation>
    </message>
    <message>
        <source>%1: %2 sets, of which %3 are in no earlier table.</source>
        <translation>%1: %2 sett, hvorav %3 ikke er i noen tidligere tabell.</translation>
    </message>
    <message>
        <source>%1: sets that an earlier table has on another chromosome are taken for other copies, and get a suffix: %2 (%3).</source>
        <translation>%1: sett som en tidligere tabell har på et annet kromosom, regnes som andre kopier og får et suffiks: %2 (%3).</translation>
    </message>
    <message>
        <source>%1 shares no set with the earlier tables. Check that all name the genes and the masks alike.</source>
        <translation>%1 har ingen sett felles med de tidligere tabellene. Kontroller at alle navngir genene og maskene likt.</translation>
    </message>
    <message>
        <source>The tables name more chromosomes than any genome has. Check their columns.</source>
        <translation>Tabellene nevner flere kromosomer enn noe genom har. Kontroller kolonnene.</translation>
    </message>
    <message>
        <source>An interrupted scan had finished %1 of the %2 files, so this one goes on from there.</source>
        <translation>En avbrutt skanning hadde fullført %1 av de %2 filene, så denne fortsetter derfra.</translation>
    </message>
    <message>
        <source>The study&apos;s effect was in the units of %1, and is now given as %2 SD %3.</source>
        <translation>Studiens effekt var i enheten til %1, og er nå oppgitt som %2 SD %3.</translation>
    </message>
    <message>
        <source>per allele</source>
        <translation>per allel</translation>
    </message>
    <message>
        <source>in carriers</source>
        <translation>hos bærere</translation>
    </message>
    <message>
        <source>in homozygotes</source>
        <translation>hos homozygote</translation>
    </message>
    <message>
        <source>an odds ratio of %1 %2</source>
        <translation>en oddsratio på %1 %2</translation>
    </message>
    <message>
        <source>a hazard ratio of %1 %2</source>
        <translation>en hasardratio på %1 %2</translation>
    </message>
    <message>
        <source>%1 %2 (more than the trait&apos;s whole spread allows)</source>
        <translation>%1 %2 (mer enn hele spredningen til egenskapen tillater)</translation>
    </message>
    <message>
        <source>%1 %2 (%3 SD, or %4% of the residual variance)</source>
        <translation>%1 %2 (%3 SD, eller %4 % av residualvariansen)</translation>
    </message>
    <message>
        <source>Only the robust method has a dominant or a recessive model (--model). Choose that method (--method robust).</source>
        <translation>Bare den robuste metoden har en dominant eller recessiv modell (--model). Velg den metoden (--method robust).</translation>
    </message>
    <message>
        <source>These effects are of a dominant or a recessive model, and readers of this format expect additive ones. Say so in the submission, or export an additive scan.</source>
        <translation>Disse effektene gjelder en dominant eller recessiv modell, og de som leser dette formatet, venter additive. Opplys om det i innsendingen, eller eksporter en additiv skanning.</translation>
    </message>
    <message>
        <source>Calls with fewer than %1 reads were set to missing.</source>
        <translation>Avlesninger med færre enn %1 sekvenslesninger ble satt til manglende.</translation>
    </message>
    <message>
        <source>Calls with a genotype quality below %1 were set to missing.</source>
        <translation>Avlesninger med genotypekvalitet under %1 ble satt til manglende.</translation>
    </message>
    <message>
        <source>The minor allele was taken to be dominant.</source>
        <translation>Det sjeldneste allelet ble antatt å være dominant.</translation>
    </message>
    <message>
        <source>The minor allele was taken to be recessive.</source>
        <translation>Det sjeldneste allelet ble antatt å være recessivt.</translation>
    </message>
    <message>
        <source>A linear mixed model allowed for relatedness, with a sparse relationship matrix of the related pairs (%1).</source>
        <translation>En lineær blandet modell tok høyde for slektskap, med en glissen slektskapsmatrise av slektningsparene (%1).</translation>
    </message>
    <message>
        <source>The genes of each pathway in %1 were tested together.</source>
        <translation>Genene i hver signalvei i %1 ble testet samlet.</translation>
    </message>
    <message>
        <source>Each set compared the people who had two qualifying alleles, of any phase, with all others.</source>
        <translation>Hvert sett sammenlignet personene som hadde to kvalifiserende alleler, uansett fase, med alle andre.</translation>
    </message>
    <message>
        <source>A variant had to meet %1.</source>
        <translation>En variant måtte oppfylle %1.</translation>
    </message>
    <message>
        <source>The effect of each set&apos;s burden and its 95% interval were found by inverting the burden test, which allows for the selection.</source>
        <translation>Effekten av byrden til hvert sett og 95 %-intervallet ble funnet ved å invertere byrdetesten, som tar høyde for utvalget.</translation>
    </message>
    <message>
        <source>A gene&apos;s masks, other than the synonymous one, were also combined by Cauchy&apos;s method (%1).</source>
        <translation>Maskene til et gen, unntatt den synonyme, ble også slått sammen med Cauchys metode (%1).</translation>
    </message>
    <message>
        <source>Variants were weighted by %1.</source>
        <translation>Variantene ble vektet etter %1.</translation>
    </message>
    <message>
        <source>Each row has the smallest effect %1 that is detected with a power of %2%.</source>
        <translation>Hver rad har den minste effekten %1 som oppdages med en styrke på %2 %.</translation>
    </message>
    <message>
        <source>Several traits are simulated only under the additive model. Choose that as the study&apos;s genetic model.</source>
        <translation>Flere egenskaper simuleres bare i den additive modellen. Velg den som studiens genetiske modell.</translation>
    </message>
    <message>
        <source>P is %1, and rests on one variant.</source>
        <translation>P er %1, og hviler på én variant.</translation>
    </message>
    <message>
        <source>P is %1. It rests most on %2, without which it is %3.</source>
        <translation>P er %1. Den hviler mest på %2, og er %3 uten den.</translation>
    </message>
    <message>
        <source>Carriers who have two alleles: %1.</source>
        <translation>Bærere som har to alleler: %1.</translation>
    </message>
    <message>
        <source>Effect %1 (%2)</source>
        <translation>Effekt %1 (%2)</translation>
    </message>
    <message>
        <source>Odds ratio %1</source>
        <translation>Oddsratio %1</translation>
    </message>
    <message>
        <source>Hazard ratio %1</source>
        <translation>Hasardratio %1</translation>
    </message>
    <message>
        <source>Effect %1</source>
        <translation>Effekt %1</translation>
    </message>
    <message>
        <source>Percent change %1</source>
        <translation>Prosentvis endring %1</translation>
    </message>
    <message>
        <source>%1 and %2 are chunks of different analyses: their study, options, genotypes, index or number of chunks differ. Run them again alike.</source>
        <translation>%1 og %2 er deler av ulike analyser: studie, valg, genotyper, indeks eller antall deler er forskjellig. Kjør dem likt på nytt.</translation>
    </message>
    <message>
        <source>%1, line %2: the row has %3 cells, but the header has %4. Correct it, or run the analysis again.</source>
        <translation>%1, linje %2: raden har %3 celler, men overskriften har %4. Rett den, eller kjør analysen på nytt.</translation>
    </message>
    <message>
        <source>people=individuals|People=Individuals|people&apos;s=individuals&apos;|person=individual|a person=an individual|A person=An individual</source>
        <translation>personer=individer|Personer=Individer|personene=individene|Personene=Individene|personenes=individenes|personens=individets|person=individ|persons=individs|en person=et individ|En person=Et individ|én person=ett individ|en persons=et individs|En persons=Et individs|en slik persons=et slikt individs|hver person=hvert individ|hver persons=hvert individs|Hver persons=Hvert individs|Ny person=Nytt individ|Ingen person=Intet individ</translation>
    </message>
    <message>
        <source>Only %1 of the selected people have the trait and data from the lab.</source>
        <translation>Bare %1 av de valgte personene har egenskapen og data fra laboratoriet.</translation>
    </message>
    <message>
        <source>Selected but without such data: %1.</source>
        <translation>Valgt, men uten slike data: %1.</translation>
    </message>
    <message>
        <source>With such data but not selected: %1.</source>
        <translation>Med slike data, men ikke valgt: %1.</translation>
    </message>
    <message>
        <source>Check the design and the files.</source>
        <translation>Kontroller designet og filene.</translation>
    </message>
    <message>
        <source>The positions in %1 are taken as centimorgans or megabases, and are given in millionths of those.</source>
        <translation>Posisjonene i %1 tolkes som centimorgan eller megabaser, og oppgis i milliondeler av disse.</translation>
    </message>
    <message>
        <source>Variants whose position cannot be read, and which therefore have none: %1 (%2).</source>
        <translation>Varianter med en posisjon som ikke kan leses, og som derfor ikke har noen: %1 (%2).</translation>
    </message>
    <message>
        <source>In %1, %2 of the %3 repeated calls disagree (%4), so they are hardly replicates. Check which columns name the samples and the variants (--calls-sample, --calls-variant).</source>
        <translation>I %1 er %2 av de %3 gjentatte genotypene uenige (%4), så de er neppe replikater. Kontroller hvilke kolonner som navngir prøvene og variantene (--calls-sample, --calls-variant).</translation>
    </message>
    <message>
        <source>%1 has calls of %2 assays in %3 samples, with a call rate of %4%.</source>
        <translation>%1 har genotyper for %2 analyser i %3 prøver, med en kallrate på %4 %.</translation>
    </message>
    <message>
        <source>Assays of %1 that name their alleles, but not which is REF: %2. Effects are those of the rarer allele.</source>
        <translation>Analyser i %1 som navngir allelene, men ikke hvilket som er REF: %2. Effektene gjelder det sjeldneste allelet.</translation>
    </message>
    <message>
        <source>Assays of %1 that count copies: %2. Effects are those of the allele that is counted.</source>
        <translation>Analyser i %1 som teller kopier: %2. Effektene gjelder allelet som telles.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot; in its header, line %3.</source>
        <translation>%1 har ingen kolonne «%2» i overskriften, linje %3.</translation>
    </message>
    <message>
        <source>%1, line %2: column %3 has calls but no heading. Give it one, or skip it (--calls-skip).</source>
        <translation>%1, linje %2: kolonne %3 har genotyper, men ingen overskrift. Gi den en, eller hopp over den (--calls-skip).</translation>
    </message>
    <message>
        <source>%1, line %2: several columns could name the samples (%3). Choose one (--calls-sample).</source>
        <translation>%1, linje %2: flere kolonner kan navngi prøvene (%3). Velg én (--calls-sample).</translation>
    </message>
    <message>
        <source>%1 has IDs of the cohort both in its header, line %2, and in a column. Say whether a row is a sample or a variant (--calls-layout).</source>
        <translation>%1 har ID-er fra kohorten både i overskriften, linje %2, og i en kolonne. Angi om en rad er en prøve eller en variant (--calls-layout).</translation>
    </message>
    <message>
        <source>%1, line %2: several columns could hold the calls (%3). Choose one (--calls-columns).</source>
        <translation>%1, linje %2: flere kolonner kan inneholde genotypene (%3). Velg én (--calls-columns).</translation>
    </message>
    <message>
        <source>A row of %1 has one call. Name its column, or those of its two alleles (--calls-columns).</source>
        <translation>En rad i %1 har én genotype. Oppgi kolonnen for den, eller kolonnene for de to allelene (--calls-columns).</translation>
    </message>
    <message>
        <source>%1, line %2: several columns could name the variants (%3). Choose one (--calls-variant).</source>
        <translation>%1, linje %2: flere kolonner kan navngi variantene (%3). Velg én (--calls-variant).</translation>
    </message>
    <message>
        <source>DArT&apos;s coding in two rows needs a row for each allele, which %1 does not have. Choose another (--calls-coding).</source>
        <translation>DArTs koding i to rader krever en rad for hvert allel, og det har ikke %1. Velg en annen (--calls-coding).</translation>
    </message>
    <message>
        <source>−1 is a homozygote</source>
        <translation>−1 er en homozygot</translation>
    </message>
    <message>
        <source>−1 is a missing call</source>
        <translation>−1 er en manglende genotype</translation>
    </message>
    <message>
        <source>In %1, -1 could be a homozygote (--calls-coding centred) or a missing call (--calls-coding plain). Say which.</source>
        <translation>I %1 kan -1 være en homozygot (--calls-coding centred) eller en manglende genotype (--calls-coding plain). Angi hva som gjelder.</translation>
    </message>
    <message>
        <source>As detected</source>
        <translation>Som gjenkjent</translation>
    </message>
    <message>
        <source>A row for each sample</source>
        <translation>En rad for hver prøve</translation>
    </message>
    <message>
        <source>A row for each variant</source>
        <translation>En rad for hver variant</translation>
    </message>
    <message>
        <source>A row for each call</source>
        <translation>En rad for hver genotype</translation>
    </message>
    <message>
        <source>Alleles, or 0, 1 and 2 copies</source>
        <translation>Alleler, eller 0, 1 og 2 kopier</translation>
    </message>
    <message>
        <source>−1, 0 and 1</source>
        <translation>−1, 0 og 1</translation>
    </message>
    <message>
        <source>1, 2 and 3</source>
        <translation>1, 2 og 3</translation>
    </message>
    <message>
        <source>0, 0.5 and 1</source>
        <translation>0, 0,5 og 1</translation>
    </message>
    <message>
        <source>11, 12 and 22</source>
        <translation>11, 12 og 22</translation>
    </message>
    <message>
        <source>A, H and B</source>
        <translation>A, H og B</translation>
    </message>
    <message>
        <source>IUPAC letters</source>
        <translation>IUPAC-bokstaver</translation>
    </message>
    <message>
        <source>DArT, with 2 for a heterozygote</source>
        <translation>DArT, med 2 for en heterozygot</translation>
    </message>
    <message>
        <source>DArT, with a row for each allele</source>
        <translation>DArT, med en rad for hvert allel</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>gjenkjennes</translation>
    </message>
    <message>
        <source>Layout of the calls</source>
        <translation>Genotypenes oppsett</translation>
    </message>
    <message>
        <source>What a row of the table stands for.</source>
        <translation>Hva en rad i tabellen står for.</translation>
    </message>
    <message>
        <source>Coding of the calls</source>
        <translation>Genotypenes koding</translation>
    </message>
    <message>
        <source>How the table writes the three genotypes.</source>
        <translation>Hvordan tabellen skriver de tre genotypene.</translation>
    </message>
    <message>
        <source>Sheet with the calls</source>
        <translation>Ark med genotypene</translation>
    </message>
    <message>
        <source>The only sheet of the workbook to read.</source>
        <translation>Det eneste arket i arbeidsboken som skal leses.</translation>
    </message>
    <message>
        <source>Line of the calls&apos; header</source>
        <translation>Linje med genotypenes overskrift</translation>
    </message>
    <message>
        <source>The line that names the table&apos;s columns.</source>
        <translation>Linjen som navngir tabellens kolonner.</translation>
    </message>
    <message>
        <source>Column of the samples</source>
        <translation>Kolonne med prøvene</translation>
    </message>
    <message>
        <source>In a table of calls: a heading, or a number such as #3.</source>
        <translation>I en genotypetabell: en overskrift, eller et nummer som #3.</translation>
    </message>
    <message>
        <source>Column of the variants</source>
        <translation>Kolonne med variantene</translation>
    </message>
    <message>
        <source>The column that names the variant or the assay.</source>
        <translation>Kolonnen som navngir varianten eller analysen.</translation>
    </message>
    <message>
        <source>Column of the chromosomes</source>
        <translation>Kolonne med kromosomene</translation>
    </message>
    <message>
        <source>The column with each variant&apos;s chromosome.</source>
        <translation>Kolonnen med hver variants kromosom.</translation>
    </message>
    <message>
        <source>Column of the positions</source>
        <translation>Kolonne med posisjonene</translation>
    </message>
    <message>
        <source>The column with each variant&apos;s position.</source>
        <translation>Kolonnen med hver variants posisjon.</translation>
    </message>
    <message>
        <source>Columns of the calls</source>
        <translation>Kolonner med genotypene</translation>
    </message>
    <message>
        <source>With a row for each call: its column, or those of its two alleles. Otherwise, columns to read beside those that are detected.</source>
        <translation>Med en rad for hver genotype: kolonnen for den, eller kolonnene for de to allelene. Ellers kolonner som leses i tillegg til dem som gjenkjennes.</translation>
    </message>
    <message>
        <source>Columns to skip</source>
        <translation>Kolonner som hoppes over</translation>
    </message>
    <message>
        <source>Columns of a table of calls that are not to be read.</source>
        <translation>Kolonner i en genotypetabell som ikke skal leses.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is no call in the coding &quot;%4&quot;. Correct it, or choose another coding (--calls-coding).</source>
        <translation>%1, linje %2: «%3» er ingen genotype i kodingen «%4». Rett den, eller velg en annen koding (--calls-coding).</translation>
    </message>
    <message>
        <source>%1, line %2: this allele&apos;s row is not followed by that of the other. If each variant has one row, choose another coding (--calls-coding).</source>
        <translation>%1, linje %2: raden for dette allelet følges ikke av raden for det andre. Velg en annen koding hvis hver variant har én rad (--calls-coding).</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1, ark %2</translation>
    </message>
    <message>
        <source>Columns of %1 that look like variants, but were not read as calls: %2 (%3). If they are variants, name them (--calls-columns). If not, skip them (--calls-skip).</source>
        <translation>Kolonner i %1 som ligner varianter, men ikke ble lest som genotyper: %2 (%3). Oppgi dem hvis de er varianter (--calls-columns). Hopp ellers over dem (--calls-skip).</translation>
    </message>
    <message>
        <source>In %1, these cells stand for no call: %2.</source>
        <translation>I %1 står disse cellene for manglende genotype: %2.</translation>
    </message>
    <message>
        <source>In %1, C and D only rule out one homozygote, and so count as missing.</source>
        <translation>I %1 utelukker C og D bare én homozygot, og regnes derfor som manglende.</translation>
    </message>
    <message>
        <source>The header is line %1.</source>
        <translation>Overskriften er linje %1.</translation>
    </message>
    <message>
        <source>Samples: &quot;%1&quot;.</source>
        <translation>Prøver: «%1».</translation>
    </message>
    <message>
        <source>Variants: &quot;%1&quot;.</source>
        <translation>Varianter: «%1».</translation>
    </message>
    <message>
        <source>Calls: &quot;%1&quot;.</source>
        <translation>Genotyper: «%1».</translation>
    </message>
    <message>
        <source>Each allele has a column.</source>
        <translation>Hvert allel har sin kolonne.</translation>
    </message>
    <message>
        <source>Coding: %1.</source>
        <translation>Koding: %1.</translation>
    </message>
    <message>
        <source>%1: the table below line %2 was not read, since another one has the calls. To read it, name its sheet and line (--calls-sheet, --calls-header).</source>
        <translation>%1: tabellen under linje %2 ble ikke lest, siden en annen har genotypene. Oppgi arket og linjen for å lese den (--calls-sheet, --calls-header).</translation>
    </message>
    <message>
        <source>Rows of %1 that hold other numbers than calls, and were not read: %2 (%3).</source>
        <translation>Rader i %1 som har andre tall enn genotyper, og ikke ble lest: %2 (%3).</translation>
    </message>
    <message>
        <source>Lines of %1 that seem to hold calls, but belong to no table that was read: %2 (%3). Give them a header.</source>
        <translation>Linjer i %1 som ser ut til å ha genotyper, men ikke hører til noen tabell som ble lest: %2 (%3). Gi dem en overskrift.</translation>
    </message>
    <message>
        <source>%1 has no calls. It needs cells such as C/T, CT, or 0, 1 and 2, beside or below the samples&apos; IDs.</source>
        <translation>%1 har ingen genotyper. Den må ha celler som C/T, CT eller 0, 1 og 2 ved siden av eller under prøvenes ID-er.</translation>
    </message>
    <message>
        <source>Line %1 names a sample, which is followed by: %2.</source>
        <translation>Linje %1 navngir en prøve, som følges av: %2.</translation>
    </message>
    <message>
        <source>%1 has no sheets, so none was chosen (--calls-sheet).</source>
        <translation>%1 har ingen ark, så ingen ble valgt (--calls-sheet).</translation>
    </message>
    <message>
        <source>%2 does not end with a line break. Check that it was copied whole.</source>
        <translation>%2 slutter ikke med et linjeskift. Kontroller at hele filen ble kopiert.</translation>
    </message>
    <message>
        <source>Variants on X or Y with dosages but no calls, so that the file does not give the ploidy: %1 (%2). No male&apos;s dosage is above 1, so theirs were doubled.</source>
        <translation>Varianter på X eller Y med doser, men uten genotyper, slik at filen ikke oppgir ploiditeten: %1 (%2). Ingen hann har en dose over 1, så deres ble doblet.</translation>
    </message>
    <message>
        <source>Variants on Y at which females have calls, or on W at which males do: %1 (%2). Those calls count as missing.</source>
        <translation>Varianter på Y der hunner har genotyper, eller på W der hanner har det: %1 (%2). Disse genotypene regnes som manglende.</translation>
    </message>
    <message>
        <source>Variants on Y, Z or W with heterozygous calls in the sex that has one copy: %1 (%2). Those calls count as missing.</source>
        <translation>Varianter på Y, Z eller W med heterozygote genotyper hos kjønnet som har én kopi: %1 (%2). Disse genotypene regnes som manglende.</translation>
    </message>
    <message>
        <source>Variants on Y, Z or W with so many heterozygous calls in the sex that has one copy that they were tested as diploid: %1 (%2). Check the sexes (--sex).</source>
        <translation>Varianter på Y, Z eller W med så mange heterozygote genotyper hos kjønnet som har én kopi at de ble testet som diploide: %1 (%2). Kontroller kjønnene (--sex).</translation>
    </message>
    <message>
        <source>As the genotypes show</source>
        <translation>Slik genotypene viser</translation>
    </message>
    <message>
        <source>Human</source>
        <translation>Menneske</translation>
    </message>
    <message>
        <source>Cattle</source>
        <translation>Storfe</translation>
    </message>
    <message>
        <source>Sheep</source>
        <translation>Sau</translation>
    </message>
    <message>
        <source>Goat</source>
        <translation>Geit</translation>
    </message>
    <message>
        <source>Pig</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Horse</source>
        <translation>Hest</translation>
    </message>
    <message>
        <source>Dog</source>
        <translation>Hund</translation>
    </message>
    <message>
        <source>Cat</source>
        <translation>Katt</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Mus</translation>
    </message>
    <message>
        <source>Rat</source>
        <translation>Rotte</translation>
    </message>
    <message>
        <source>Chicken</source>
        <translation>Høne</translation>
    </message>
    <message>
        <source>Another species</source>
        <translation>En annen art</translation>
    </message>
    <message>
        <source>A plant</source>
        <translation>En plante</translation>
    </message>
    <message>
        <source>The chromosomes have Roman numerals, so X is the tenth autosome.</source>
        <translation>Kromosomene har romertall, så X er det tiende autosomet.</translation>
    </message>
    <message>
        <source>The genotypes show that chromosome %1 is X.</source>
        <translation>Genotypene viser at kromosom %1 er X.</translation>
    </message>
    <message>
        <source>The genotypes show a species with more than 22 autosomes, so all numbered chromosomes are taken as autosomes. If one is X, choose the species (--species) or their count (--autosomes).</source>
        <translation>Genotypene viser en art med flere enn 22 autosomer, så alle nummererte kromosomer regnes som autosomer. Hvis ett av dem er X, velg arten (--species) eller antallet (--autosomes).</translation>
    </message>
    <message>
        <source>The genotypes do not show whether the chromosomes from 23 on are X, Y and MT or autosomes, so everyone is taken to have two copies of them. Choose the species (--species).</source>
        <translation>Genotypene viser ikke om kromosomene fra 23 og utover er X, Y og MT eller autosomer, så alle antas å ha to kopier av dem. Velg arten (--species).</translation>
    </message>
    <message>
        <source>Number of autosomes</source>
        <translation>Antall autosomer</translation>
    </message>
    <message>
        <source>For a species that is not listed. As in PLINK, the next four numbers stand for X, Y, XY and MT.</source>
        <translation>For en art som ikke står på listen. Som i PLINK står de neste fire tallene for X, Y, XY og MT.</translation>
    </message>
    <message>
        <source>the species&apos;</source>
        <translation>artens</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>It tells which numbers are sex chromosomes.</source>
        <translation>Den avgjør hvilke numre som er kjønnskromosomer.</translation>
    </message>
    <message>
        <source>Females, who have one Z: %1. Their allele counts as 0 or 2.</source>
        <translation>Hunner, som har ett Z: %1. Allelet deres teller som 0 eller 2.</translation>
    </message>
    <message>
        <source>Duplicates could not be checked with so few variants.</source>
        <translation>Duplikater kunne ikke kontrolleres med så få varianter.</translation>
    </message>
    <message>
        <source>The standard errors in %1 differ from those in %2 by a factor of %3, which the studies&apos; sizes do not explain. Check that the trait has the same unit and transform in all. If not, the pooled effects mean nothing and power is lost: combine z-scores instead (--combine z-scores).</source>
        <translation>Standardfeilene i %1 avviker fra dem i %2 med en faktor på %3, som studienes størrelse ikke forklarer. Kontroller at egenskapen har samme enhet og transformasjon i alle. Ellers betyr de samlede effektene ingenting, og styrke går tapt: kombiner z-skårer i stedet (--combine z-scores).</translation>
    </message>
    <message>
        <source>%1: the alleles 1, 2, 3 and 4 are read as A, C, G and T.</source>
        <translation>%1: allelene 1, 2, 3 og 4 leses som A, C, G og T.</translation>
    </message>
    <message>
        <source>%1: rows without BETA, SE or P, which add nothing: %2.</source>
        <translation>%1: rader uten BETA, SE eller P, som ikke bidrar: %2.</translation>
    </message>
    <message>
        <source>Variants of %1 that are left out because another table has another genetic model or minor allele: %2 (%3).</source>
        <translation>Varianter i %1 som utelates fordi en annen tabell har en annen genetisk modell eller et annet minorallel: %2 (%3).</translation>
    </message>
    <message>
        <source>%1, line %2: %3 is repeated. Remove one of its rows.</source>
        <translation>%1, linje %2: %3 er gjentatt. Fjern en av radene.</translation>
    </message>
    <message>
        <source>%1, line %2: the BETA or SE of %3 is not a usable number. Correct or remove the row.</source>
        <translation>%1, linje %2: BETA eller SE for %3 er ikke et brukbart tall. Rett eller fjern raden.</translation>
    </message>
    <message>
        <source>%1: variants whose test failed, as their tool says, and whose numbers are not used: %2 (%3).</source>
        <translation>%1: varianter der verktøyet sier at testen mislyktes, og der tallene ikke brukes: %2 (%3).</translation>
    </message>
    <message>
        <source>%1 has p-values that underflow to 0, and no BETA and SE to order them by: %2. The first of them leads its locus.</source>
        <translation>%1 har p-verdier som er rundet ned til 0, og ingen BETA og SE å ordne dem etter: %2. Den første av dem leder sitt locus.</translation>
    </message>
    <message>
        <source>%1: variants kept apart because their alleles match only on the other strand: %2 (%3). Put all tables on the forward strand.</source>
        <translation>%1: varianter som holdes atskilt fordi allelene bare stemmer på den andre tråden: %2 (%3). Legg alle tabeller på plusstråden.</translation>
    </message>
    <message>
        <source>%1: variants kept apart because their alleles do not match: %2 (%3). Check the alleles and the strand.</source>
        <translation>%1: varianter som holdes atskilt fordi allelene ikke stemmer: %2 (%3). Kontroller allelene og tråden.</translation>
    </message>
    <message>
        <source>%1: variants kept apart because a table does not name their alleles: %2 (%3). Add the alleles.</source>
        <translation>%1: varianter som holdes atskilt fordi en tabell ikke navngir allelene: %2 (%3). Legg til allelene.</translation>
    </message>
    <message>
        <source>%1: A/T and C/G variants kept apart because they may be on the other strand: %2 (%3). Put all tables on the forward strand.</source>
        <translation>%1: A/T- og C/G-varianter som holdes atskilt fordi de kan ligge på den andre tråden: %2 (%3). Legg alle tabeller på plusstråden.</translation>
    </message>
    <message>
        <source>%1: variants kept apart because their ID lies on two chromosomes: %2 (%3). Check the IDs.</source>
        <translation>%1: varianter som holdes atskilt fordi ID-en ligger på to kromosomer: %2 (%3). Kontroller ID-ene.</translation>
    </message>
    <message>
        <source>%1: the same IDs have other positions, as on another genome build, so variants are matched by ID alone.</source>
        <translation>%1: de samme ID-ene har andre posisjoner, som i en annen genomversjon, så variantene kobles bare på ID.</translation>
    </message>
    <message>
        <source>%1: one table shares no variant with the rest. Check that they use the same IDs, or the same genome build.</source>
        <translation>%1: én tabell har ingen variant felles med resten. Kontroller at de bruker de samme ID-ene eller samme genomversjon.</translation>
    </message>
    <message>
        <source>%1: the allele frequencies mirror each other at %2 of the %3 variants that could show it. One table may give its effects, or its frequencies, for the other allele. Check its headings, since such effects cancel.</source>
        <translation>%1: allelfrekvensene speiler hverandre for %2 av de %3 variantene som kunne vise det. Én tabell kan oppgi effektene eller frekvensene for det andre allelet. Kontroller overskriftene, siden slike effekter opphever hverandre.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 mot %2</translation>
    </message>
    <message>
        <source>The GWAS Catalog refuses a file with under %1 variants, unless its staff agree to it. Ask them before you submit.</source>
        <translation>GWAS Catalog avviser en fil med under %1 varianter, med mindre de ansatte der godtar den. Spør dem før du sender inn.</translation>
    </message>
    <message>
        <source>The GWAS Catalog refuses a file that lacks one of the 22 autosomes, unless it has X alone. This one lacks: %1.</source>
        <translation>GWAS Catalog avviser en fil som mangler ett av de 22 autosomene, med mindre den bare har X. Denne mangler: %1.</translation>
    </message>
    <message>
        <source>The list of covariates in the metadata may lack principal components. %1</source>
        <translation>Listen over kovariater i metadataene kan mangle hovedkomponenter. %1</translation>
    </message>
    <message>
        <source>The GWAS Catalog takes studies of humans only.</source>
        <translation>GWAS Catalog tar bare imot studier av mennesker.</translation>
    </message>
    <message>
        <source>%1 has no column N, and the GWAS Catalog needs the sample size. Add the column, or fill in sample_size in the metadata.</source>
        <translation>%1 har ingen kolonne N, og GWAS Catalog trenger utvalgsstørrelsen. Legg til kolonnen, eller fyll ut sample_size i metadataene.</translation>
    </message>
    <message>
        <source>%1, line %2: the columns of single alleles do not stand in pairs. Skip the odd one (--calls-skip).</source>
        <translation>%1, linje %2: kolonnene med enkeltalleler står ikke i par. Hopp over den overflødige (--calls-skip).</translation>
    </message>
    <message>
        <source>%1, line %2: each column could hold homozygotes, or each two the alleles of one call. Say which (--calls-alleles).</source>
        <translation>%1, linje %2: hver kolonne kan inneholde homozygoter, eller to og to kan være allelene i én genotype. Si hvilket (--calls-alleles).</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Linje %1</translation>
    </message>
    <message>
        <source>In %1, lines %2 and %3 could both name the samples. Choose one (--calls-header).</source>
        <translation>I %1 kan både linje %2 og %3 navngi prøvene. Velg én (--calls-header).</translation>
    </message>
    <message>
        <source>Columns of a call</source>
        <translation>Kolonner per genotype</translation>
    </message>
    <message>
        <source>Whether single letters are homozygotes, or each allele of a call has a column.</source>
        <translation>Om enkeltbokstaver er homozygoter, eller hvert allel i en genotype har sin egen kolonne.</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Én</translation>
    </message>
    <message>
        <source>One for each allele</source>
        <translation>Én for hvert allel</translation>
    </message>
    <message>
        <source>%1: %2 calls lack their sample&apos;s or their variant&apos;s name, the first on line %3. If cells were merged, give each row its own.</source>
        <translation>%1: %2 genotyper mangler navnet på prøven eller varianten, den første på linje %3. Hvis celler var slått sammen, gi hver rad sin egen.</translation>
    </message>
    <message>
        <source>%1: %2 calls have a first allele and no second, the first on line %3. If they are homozygotes, write the allele twice.</source>
        <translation>%1: %2 genotyper har et første allel, men ikke et andre, den første på linje %3. Hvis de er homozygoter, skriv allelet to ganger.</translation>
    </message>
    <message>
        <source>%1 does not end with a line break. Check that it was copied whole.</source>
        <translation>%1 slutter ikke med linjeskift. Kontroller at hele filen ble kopiert.</translation>
    </message>
    <message>
        <source>The genotypes show that chromosome %1 is %3, so the species has %2 autosomes. If that is wrong, choose it (--species).</source>
        <translation>Genotypene viser at kromosom %1 er %3, så arten har %2 autosomer. Hvis det er feil, velg arten (--species).</translation>
    </message>
    <message>
        <source>%1 is read as counts of an allele, but has few zeros. If 1 and 2 are the homozygotes and 0 is a missing call, say so (--calls-coding digits).</source>
        <translation>%1 leses som antall kopier av et allel, men har få nuller. Hvis 1 og 2 er homozygotene og 0 er en manglende genotype, si det (--calls-coding digits).</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>People</source>
        <translation>Personer</translation>
    </message>
    <message>
        <source>Not selected</source>
        <translation>Ikke valgt</translation>
    </message>
    <message>
        <source>Residual of %1</source>
        <translation>Residual av %1</translation>
    </message>
    <message>
        <source>Fitted value</source>
        <translation>Tilpasset verdi</translation>
    </message>
    <message>
        <source>Expected under a normal distribution</source>
        <translation>Forventet ved normalfordeling</translation>
    </message>
    <message>
        <source>Residual, in SDs</source>
        <translation>Residual, i SD</translation>
    </message>
    <message>
        <source>Plate %1 of %2</source>
        <translation>Plate %1 av %2</translation>
    </message>
    <message>
        <source>Control well</source>
        <translation>Kontrollbrønn</translation>
    </message>
    <message>
        <source>People genotyped</source>
        <translation>Antall genotypede</translation>
    </message>
    <message>
        <source>Allele frequency</source>
        <translation>Allelfrekvens</translation>
    </message>
    <message>
        <source>Share of simulated studies that are significant</source>
        <translation>Andel simulerte studier som er signifikante</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Tetthet</translation>
    </message>
    <message>
        <source>Cases needed</source>
        <translation>Kasus som trengs</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Styrke</translation>
    </message>
    <message>
        <source>Selection for genotyping</source>
        <translation>Utvalg til genotyping</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Metoder</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1: %2 Mb</source>
        <translation>%1: %2 Mb</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>Kromosom</translation>
    </message>
    <message>
        <source>Tested, but without a position: %1</source>
        <translation>Testet, men uten posisjon: %1</translation>
    </message>
    <message>
        <source>Expected −log₁₀ P</source>
        <translation>Forventet −log₁₀ P</translation>
    </message>
    <message>
        <source>Observed minus expected</source>
        <translation>Observert minus forventet</translation>
    </message>
    <message>
        <source>Observed −log₁₀ P</source>
        <translation>Observert −log₁₀ P</translation>
    </message>
    <message>
        <source>Effect with its 95% interval</source>
        <translation>Effekt med 95&#xa0;%-intervall</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Gjennomsnitt %1</translation>
    </message>
    <message>
        <source>Copies (people)</source>
        <translation>Kopier (personer)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Separate tails</source>
        <translation>Separate haler</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frekvens</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Kasus</translation>
    </message>
    <message>
        <source>Chr</source>
        <translation>Krom.</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Kohort</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Kontroller</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kostnad</translation>
    </message>
    <message>
        <source>Expected carriers</source>
        <translation>Forventede bærere</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>95&#xa0;% til</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linje</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95&#xa0;% fra</translation>
    </message>
    <message>
        <source>Lower tail</source>
        <translation>Nedre hale</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Merknad</translation>
    </message>
    <message>
        <source>Trait</source>
        <translation>Egenskap</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posisjon</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Sannsynlighet</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grunn</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Erstatter</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>Screened</source>
        <translation>Screenet</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulert</translation>
    </message>
    <message>
        <source>± SE</source>
        <translation>± SE</translation>
    </message>
    <message>
        <source>Standardised difference</source>
        <translation>Standardisert forskjell</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translation>Stratum</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Hale</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Ledd</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Terskel</translation>
    </message>
    <message>
        <source>Upper tail</source>
        <translation>Øvre hale</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Verdi</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianter</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Vekt</translation>
    </message>
    <message>
        <source>Carriers: %1</source>
        <translation>Bærere: %1</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Tilfeldig</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referanse</translation>
    </message>
    <message>
        <source>Already genotyped</source>
        <translation>Allerede genotypet</translation>
    </message>
    <message>
        <source>Kinds of power calculation</source>
        <translation>Typer styrkeberegning</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budsjett</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gener</translation>
    </message>
    <message>
        <source>Many traits</source>
        <translation>Mange egenskaper</translation>
    </message>
    <message>
        <source>Discordant cases and controls</source>
        <translation>Diskordante kasus og kontroller</translation>
    </message>
    <message>
        <source>Exact tests</source>
        <translation>Eksakte tester</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle filer (*)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Tab-separated text (*.tsv)</source>
        <translation>Tabulatordelt tekst (*.tsv)</translation>
    </message>
    <message>
        <source>Comma-separated text (*.csv)</source>
        <translation>Kommadelt tekst (*.csv)</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Arbeidsbok (*.xlsx)</translation>
    </message>
    <message>
        <source>Opens a simulated example study.</source>
        <translation>Åpner en simulert eksempelstudie.</translation>
    </message>
    <message>
        <source>A study, a cohort table or genotypes.</source>
        <translation>En studie, en kohorttabell eller genotyper.</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Komponent %1</translation>
    </message>
    <message>
        <source>Too few variants for components.</source>
        <translation>For få varianter til komponenter.</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Godkjent</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Flagget</translation>
    </message>
    <message>
        <source>call rate %1</source>
        <translation>avlesningsrate %1</translation>
    </message>
    <message>
        <source>kinship %1 with %2</source>
        <translation>slektskap %1 med %2</translation>
    </message>
    <message>
        <source>The band holds 95% under the null.</source>
        <translation>Båndet rommer 95&#xa0;% under nullhypotesen.</translation>
    </message>
    <message>
        <source>λ = %1.</source>
        <translation>λ = %1.</translation>
    </message>
    <message>
        <source>Call rate</source>
        <translation>Avlesningsrate</translation>
    </message>
    <message>
        <source>Closest relative</source>
        <translation>Nærmeste slektning</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Flagg</translation>
    </message>
    <message>
        <source>Genetic sex</source>
        <translation>Genetisk kjønn</translation>
    </message>
    <message>
        <source>Heterozygosity</source>
        <translation>Heterozygositet</translation>
    </message>
    <message>
        <source>Kinship</source>
        <translation>Slektskap</translation>
    </message>
    <message>
        <source>Recorded sex</source>
        <translation>Registrert kjønn</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Relasjon</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Trukket seg</translation>
    </message>
    <message>
        <source>No longer in the table</source>
        <translation>Ikke lenger i tabellen</translation>
    </message>
    <message>
        <source>New person</source>
        <translation>Ny person</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Rettet</translation>
    </message>
    <message>
        <source>New column</source>
        <translation>Ny kolonne</translation>
    </message>
    <message>
        <source>Column gone</source>
        <translation>Kolonne borte</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Endring</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolonne</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Ny verdi</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Gammel verdi</translation>
    </message>
    <message>
        <source>%1, in batch %2</source>
        <translation>%1, i batch %2</translation>
    </message>
    <message>
        <source>%1 at %2
At risk: %3</source>
        <translation>%1 ved %2
Under risiko: %3</translation>
    </message>
    <message>
        <source>Share without the event (Kaplan-Meier)</source>
        <translation>Andel uten hendelsen (Kaplan-Meier)</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Lowest third of predicted risk</source>
        <translation>Laveste tredel av beregnet risiko</translation>
    </message>
    <message>
        <source>Highest third</source>
        <translation>Høyeste tredel</translation>
    </message>
    <message>
        <source>Cases: %1 of %2</source>
        <translation>Kasus: %1 av %2</translation>
    </message>
    <message>
        <source>Predicted risk, in tenths of the cohort</source>
        <translation>Beregnet risiko, i tideler av kohorten</translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation>Andel kasus</translation>
    </message>
    <message>
        <source>Predicted risk</source>
        <translation>Beregnet risiko</translation>
    </message>
    <message>
        <source>Predicted risk by the end of the person&apos;s follow-up</source>
        <translation>Beregnet risiko ved slutten av personens oppfølging</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Batch</translation>
    </message>
    <message>
        <source>Information kept</source>
        <translation>Beholdt informasjon</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Ratio</translation>
    </message>
    <message>
        <source>Ratio, 95% to</source>
        <translation>Ratio, 95&#xa0;% til</translation>
    </message>
    <message>
        <source>Ratio, 95% from</source>
        <translation>Ratio, 95&#xa0;% fra</translation>
    </message>
    <message>
        <source>Effect of each copy of the allele, with its 95% interval</source>
        <translation>Effekt av hver kopi av allelet, med 95&#xa0;%-intervall</translation>
    </message>
    <message>
        <source>The strongest %1 of %2</source>
        <translation>De %1 sterkeste av %2</translation>
    </message>
    <message>
        <source>Imputation r²</source>
        <translation>Imputerings-r²</translation>
    </message>
    <message>
        <source>Genotypes and tables of calls (%1)</source>
        <translation>Genotyper og tabeller med avlesninger (%1)</translation>
    </message>
    <message>
        <source>Analysed</source>
        <translation>Analysert</translation>
    </message>
    <message>
        <source>%1 more genes</source>
        <translation>%1 gener til</translation>
    </message>
    <message>
        <source>No gene here</source>
        <translation>Ingen gener her</translation>
    </message>
    <message>
        <source>Position on chromosome %1 (Mb)</source>
        <translation>Posisjon på kromosom %1 (Mb)</translation>
    </message>
    <message>
        <source>The control should stay within the band, which holds 95% under the null.</source>
        <translation>Kontrollen bør holde seg innenfor båndet, som rommer 95&#xa0;% under nullhypotesen.</translation>
    </message>
    <message>
        <source>Allele</source>
        <translation>Allel</translation>
    </message>
    <message>
        <source>Consequence</source>
        <translation>Konsekvens</translation>
    </message>
    <message>
        <source>Nearest gene</source>
        <translation>Nærmeste gen</translation>
    </message>
    <message>
        <source>Lead variant</source>
        <translation>Toppvariant</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 til %3)</translation>
    </message>
    <message>
        <source>sets tested</source>
        <translation>sett testet</translation>
    </message>
    <message>
        <source>variants tested</source>
        <translation>varianter testet</translation>
    </message>
    <message>
        <source>significant</source>
        <translation>signifikante</translation>
    </message>
    <message>
        <source>significance level</source>
        <translation>signifikansnivå</translation>
    </message>
    <message>
        <source>loci</source>
        <translation>loci</translation>
    </message>
    <message>
        <source>inflation (λ)</source>
        <translation>inflasjon (λ)</translation>
    </message>
    <message>
        <source>%1 (%2 kb)</source>
        <translation>%1 (%2 kb)</translation>
    </message>
    <message>
        <source>Ratio (95% interval)</source>
        <translation>Ratio (95&#xa0;%-intervall)</translation>
    </message>
    <message>
        <source>Effect (95% interval)</source>
        <translation>Effekt (95&#xa0;%-intervall)</translation>
    </message>
    <message>
        <source>Span (kb)</source>
        <translation>Spenn (kb)</translation>
    </message>
    <message>
        <source>Genetic analysis of %1</source>
        <translation>Genetisk analyse av %1</translation>
    </message>
    <message>
        <source>Design and power</source>
        <translation>Design og styrke</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Referanser</translation>
    </message>
    <message>
        <source>people analysed</source>
        <translation>personer analysert</translation>
    </message>
    <message>
        <source>Nothing could be tested.</source>
        <translation>Ingenting kunne testes.</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, i %2</translation>
    </message>
    <message>
        <source>%1, near %2</source>
        <translation>%1, nær %2</translation>
    </message>
    <message>
        <source>The strongest result is %1 (P = %2). Results count as significant from P = %3.</source>
        <translation>Det sterkeste resultatet er %1 (P = %2). Resultater regnes som signifikante fra P = %3.</translation>
    </message>
    <message>
        <source>The strongest result is %1 (P = %2), which does not reach the level of P = %3.</source>
        <translation>Det sterkeste resultatet er %1 (P = %2), som ikke når nivået P = %3.</translation>
    </message>
    <message>
        <source>Genotype checks</source>
        <translation>Genotypekontroller</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Funn</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Antall</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>Av</translation>
    </message>
    <message>
        <source>People: %1</source>
        <translation>Personer: %1</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>ikke kontrollert</translation>
    </message>
    <message>
        <source>Variants: called in under %1</source>
        <translation>Varianter: avlest hos under %1</translation>
    </message>
    <message>
        <source>Variants: out of Hardy-Weinberg equilibrium</source>
        <translation>Varianter: ute av Hardy-Weinberg-likevekt</translation>
    </message>
    <message>
        <source>Variants: missing more often in one group</source>
        <translation>Varianter: mangler oftere i én gruppe</translation>
    </message>
    <message>
        <source>What the checks found.</source>
        <translation>Hva kontrollen fant.</translation>
    </message>
    <message>
        <source>Each person&apos;s call rate and heterozygosity.</source>
        <translation>Hver persons avlesningsrate og heterozygositet.</translation>
    </message>
    <message>
        <source>Relatives and ancestry</source>
        <translation>Slektskap og avstamning</translation>
    </message>
    <message>
        <source>The test allows for relatives with a mixed model.</source>
        <translation>Testen tar hensyn til slektninger med en blandet modell.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Related pairs among the analysed people.</source>
        <translation>Beslektede par blant de analyserte.</translation>
    </message>
    <message>
        <source>The first two principal components. Groups that lie apart differ in ancestry.</source>
        <translation>De to første prinsipalkomponentene. Grupper som ligger fra hverandre, har ulikt opphav.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>Manhattan plot. Results above the labelled line are significant.</source>
        <translation>Manhattan-plott. Resultater over den merkede linjen er signifikante.</translation>
    </message>
    <message>
        <source>The effects of the strongest variants.</source>
        <translation>Effektene av de sterkeste variantene.</translation>
    </message>
    <message>
        <source>QQ plot. Without any association or bias, the dots follow the line.</source>
        <translation>QQ-plott. Uten assosiasjon eller skjevhet følger prikkene linjen.</translation>
    </message>
    <message>
        <source>Loci</source>
        <translation>Loci</translation>
    </message>
    <message>
        <source>No variant with a position is significant, so there are no loci.</source>
        <translation>Ingen variant med posisjon er signifikant, så det finnes ingen loci.</translation>
    </message>
    <message>
        <source>The loci. The effect is that of each copy of the allele, and the counts are of people with 0, 1 and 2 copies.</source>
        <translation>Loci. Effekten gjelder hver kopi av allelet, og tallene er personer med 0, 1 og 2 kopier.</translation>
    </message>
    <message>
        <source>Around %1. The colours show the linkage with it among the analysed people.</source>
        <translation>Rundt %1. Fargene viser koblingen med den blant de analyserte.</translation>
    </message>
    <message>
        <source>The model of the trait in the whole cohort, without genotypes.</source>
        <translation>Modellen for egenskapen i hele kohorten, uten genotyper.</translation>
    </message>
    <message>
        <source>The outcome in the cohort.</source>
        <translation>Utfallet i kohorten.</translation>
    </message>
    <message>
        <source>Its residuals against the normal distribution.</source>
        <translation>Residualene mot normalfordelingen.</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabell %1. %2</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figur %1. %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Random sample with the same power</source>
        <translation>Tilfeldig utvalg med samme styrke</translation>
    </message>
    <message>
        <source>The number of people at each stage, and why the others are not in it.</source>
        <translation>Antall personer på hvert trinn, og hvorfor de andre ikke er med.</translation>
    </message>
    <message>
        <source>The plan, and what each of its rows achieved.</source>
        <translation>Planen, og hva hver rad oppnådde.</translation>
    </message>
    <message>
        <source>The selected tails of the cohort, with the number of people in each.</source>
        <translation>De valgte halene av kohorten, med antall personer i hver.</translation>
    </message>
    <message>
        <source>The selected people among the cohort.</source>
        <translation>De valgte personene i kohorten.</translation>
    </message>
    <message>
        <source>The same power with fewer or more people.</source>
        <translation>Den samme styrken med færre eller flere personer.</translation>
    </message>
    <message>
        <source>Appendix: for repeating this</source>
        <translation>Vedlegg: for å gjenta dette</translation>
    </message>
    <message>
        <source>down to %1</source>
        <translation>ned til %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>opp til %1</translation>
    </message>
    <message>
        <source>%1, %2 missing</source>
        <translation>%1, %2 mangler</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>tom</translation>
    </message>
    <message>
        <source>dates</source>
        <translation>datoer</translation>
    </message>
    <message>
        <source>numbers</source>
        <translation>tall</translation>
    </message>
    <message>
        <source>text</source>
        <translation>tekst</translation>
    </message>
    <message>
        <source>one value</source>
        <translation>én verdi</translation>
    </message>
    <message>
        <source>%1 groups</source>
        <translation>%1 grupper</translation>
    </message>
    <message>
        <source>IDs</source>
        <translation>ID-er</translation>
    </message>
    <message>
        <source>numbers and text</source>
        <translation>tall og tekst</translation>
    </message>
    <message>
        <source>As good as a random sample of</source>
        <translation>Like godt som et tilfeldig utvalg på</translation>
    </message>
    <message>
        <source>Genotype %1 people (%2): %3 power.</source>
        <translation>Genotyp %1 personer (%2): %3 styrke.</translation>
    </message>
    <message>
        <source>Genotype %1 people (%2): %3 power, as good as %4 at random.</source>
        <translation>Genotyp %1 personer (%2): %3 styrke, like godt som %4 tilfeldig valgte.</translation>
    </message>
    <message>
        <source>−log₁₀ P in %1 (%2)</source>
        <translation>−log₁₀ P i %1 (%2)</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>Kostnad (%1)</translation>
    </message>
    <message>
        <source>Share of the screened who are genotyped</source>
        <translation>Andel av de screenede som genotypes</translation>
    </message>
    <message>
        <source>Screen %1, genotype %2
Cost %3, power %4</source>
        <translation>Screen %1, genotyp %2
Kostnad %3, styrke %4</translation>
    </message>
    <message>
        <source>Trait, in SDs</source>
        <translation>Egenskap, i SD</translation>
    </message>
    <message>
        <source>Liability to the disease, in SDs</source>
        <translation>Sårbarhet for sykdommen, i SD</translation>
    </message>
    <message>
        <source>Copies of the allele: %1</source>
        <translation>Kopier av allelet: %1</translation>
    </message>
    <message>
        <source>False positives, as a multiple of the level</source>
        <translation>Falske positive, som multiplum av nivået</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Begge</translation>
    </message>
    <message>
        <source>A only</source>
        <translation>Bare A</translation>
    </message>
    <message>
        <source>B only</source>
        <translation>Bare B</translation>
    </message>
    <message>
        <source>Both tails</source>
        <translation>Begge haler</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotype</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>Residual-SD</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>Konstantledd</translation>
    </message>
    <message>
        <source>In the tail</source>
        <translation>I halen</translation>
    </message>
    <message>
        <source>Share in each tail</source>
        <translation>Andel i hver hale</translation>
    </message>
    <message>
        <source>Effect in A</source>
        <translation>Effekt i A</translation>
    </message>
    <message>
        <source>Effect in B</source>
        <translation>Effekt i B</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Bedt om</translation>
    </message>
    <message>
        <source>Inflation (λ)</source>
        <translation>Inflasjon (λ)</translation>
    </message>
    <message>
        <source>P in A</source>
        <translation>P i A</translation>
    </message>
    <message>
        <source>P in B</source>
        <translation>P i B</translation>
    </message>
    <message>
        <source>Share of tests that are significant</source>
        <translation>Andel signifikante tester</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Gene or set</source>
        <translation>Gen eller sett</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Innstilling</translation>
    </message>
    <message>
        <source>Significant</source>
        <translation>Signifikante</translation>
    </message>
    <message>
        <source>Significant in</source>
        <translation>Signifikant i</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Ranked by</source>
        <translation>Rangert etter</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>Testet</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Tidspunkt</translation>
    </message>
    <message>
        <source>Cases with %1</source>
        <translation>Kasus med %1</translation>
    </message>
    <message>
        <source>Controls with %1</source>
        <translation>Kontroller med %1</translation>
    </message>
    <message>
        <source>These numbers come from your cohort and design. Type over any to try something else.</source>
        <translation>Disse tallene kommer fra kohorten og designet ditt. Skriv over et av dem for å prøve noe annet.</translation>
    </message>
    <message>
        <source>Follow the design again</source>
        <translation>Følg designet igjen</translation>
    </message>
    <message>
        <source>%1 cases and %2 controls: %3 power with the trend test.</source>
        <translation>%1 kasus og %2 kontroller: %3 styrke med trendtesten.</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>Resten</translation>
    </message>
    <message>
        <source>locus</source>
        <translation>lokus</translation>
    </message>
    <message>
        <source>Residual of the trait</source>
        <translation>Egenskapens residual</translation>
    </message>
    <message>
        <source>Detected with a power of %1</source>
        <translation>Påvist med en styrke på %1</translation>
    </message>
    <message>
        <source>The effect to detect</source>
        <translation>Effekten som skal påvises</translation>
    </message>
    <message>
        <source>log odds ratio</source>
        <translation>log oddsratio</translation>
    </message>
    <message>
        <source>log hazard ratio</source>
        <translation>log hasardratio</translation>
    </message>
    <message>
        <source>%1 (%2 SD)</source>
        <translation>%1 (%2 SD)</translation>
    </message>
    <message>
        <source>%1 SD, or %2 of the residual variance</source>
        <translation>%1 SD, eller %2 av residualvariansen</translation>
    </message>
    <message>
        <source>Effect (%1)</source>
        <translation>Effekt (%1)</translation>
    </message>
    <message>
        <source>Genotype %1
Cost %2, power %3</source>
        <translation>Genotyp %1
Kostnad %2, styrke %3</translation>
    </message>
    <message>
        <source>Standard error (%1)</source>
        <translation>Standardfeil (%1)</translation>
    </message>
    <message>
        <source>Each design genotypes %1 people.</source>
        <translation>Hvert design genotyper %1 personer.</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>Kjennetegn</translation>
    </message>
    <message>
        <source>In SDs</source>
        <translation>I SD</translation>
    </message>
    <message>
        <source>Variance explained</source>
        <translation>Forklart varians</translation>
    </message>
    <message>
        <source>For a grant</source>
        <translation>Til en søknad</translation>
    </message>
    <message>
        <source>The power of each design, for %1.</source>
        <translation>Styrken til hvert design, for %1.</translation>
    </message>
    <message>
        <source>For a grant application</source>
        <translation>Til en søknad om midler</translation>
    </message>
    <message>
        <source>The same effect at every allele frequency.</source>
        <translation>Den samme effekten ved hver allelfrekvens.</translation>
    </message>
    <message>
        <source>Each locus is one independent signal. The effect of a variant that was found by its P-value tends to be overestimated. The corrected effect allows for this winner&apos;s curse, and is the one to plan a replication with. The nearest gene need not be the one that acts.</source>
        <translation>Hvert locus er ett uavhengig signal. Effekten av en variant som er funnet ut fra P-verdien, blir gjerne overvurdert. Den korrigerte effekten tar hensyn til denne vinnerens forbannelse, og er den en replikasjon bør planlegges med. Det nærmeste genet trenger ikke være det som virker.</translation>
    </message>
    <message>
        <source>Corrected effect</source>
        <translation>Korrigert effekt</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Besøk</translation>
    </message>
    <message>
        <source>Years since the first visit</source>
        <translation>År siden første besøk</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Rader</translation>
    </message>
    <message>
        <source>Condition that is not met</source>
        <translation>Betingelse som ikke er oppfylt</translation>
    </message>
    <message>
        <source>These are the checks of the analysed people. What they flag stays in the analysis; those who were left out before are not counted among them.</source>
        <translation>Dette er kontrollene av de analyserte personene. Det de flagger, blir værende i analysen; de som ble utelatt på forhånd, er ikke regnet med.</translation>
    </message>
    <message>
        <source>The people who were left out after the checks.</source>
        <translation>Personene som ble utelatt etter kontrollene.</translation>
    </message>
    <message>
        <source>The visits of a few people from the lowest and the highest 5% of the residuals.</source>
        <translation>Besøkene til noen få personer fra de laveste og høyeste 5 % av residualene.</translation>
    </message>
    <message>
        <source>Each curve is for one effect %1, at %2.</source>
        <translation>Hver kurve gjelder én effekt %1, ved %2.</translation>
    </message>
    <message>
        <source>Each curve is for one effect %1.</source>
        <translation>Hver kurve gjelder én effekt %1.</translation>
    </message>
    <message>
        <source>Change in %1 %2 (%)</source>
        <translation>Endring i %1 %2 (%)</translation>
    </message>
    <message>
        <source>Model of ALT</source>
        <translation>Modell for ALT</translation>
    </message>
    <message>
        <source>P of the burden</source>
        <translation>P for byrden</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Dybde</translation>
    </message>
    <message>
        <source>P of the gene</source>
        <translation>P for genet</translation>
    </message>
    <message>
        <source>Genetic model</source>
        <translation>Genetisk modell</translation>
    </message>
    <message>
        <source>Percent change</source>
        <translation>Prosentvis endring</translation>
    </message>
    <message>
        <source>In the population</source>
        <translation>I befolkningen</translation>
    </message>
    <message>
        <source>P without it</source>
        <translation>P uten den</translation>
    </message>
    <message>
        <source>Singletons</source>
        <translation>Singletoner</translation>
    </message>
    <message>
        <source>Ti/Tv</source>
        <translation>Ti/Tv</translation>
    </message>
    <message>
        <source>The loci. The effect compares the two groups of the genetic model, in the direction of the allele. The counts are of people with 0, 1 and 2 copies.</source>
        <translation>Lociene. Effekten sammenligner de to gruppene i den genetiske modellen, i allelets retning. Antallene er personer med 0, 1 og 2 kopier.</translation>
    </message>
    <message>
        <source>The smallest effect %1 that is detected with a power of %2.</source>
        <translation>Den minste effekten %1 som oppdages med en styrke på %2.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::AnalysisTab</name>
    <message>
        <source>people selected</source>
        <translation>personer valgt</translation>
    </message>
    <message>
        <source>samples matched by ID</source>
        <translation>prøver koblet på ID</translation>
    </message>
    <message>
        <source>people to analyse</source>
        <translation>personer å analysere</translation>
    </message>
    <message>
        <source>Run the analysis</source>
        <translation>Kjør analysen</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Estimater</translation>
    </message>
    <message>
        <source>Save the estimates…</source>
        <translation>Lagre estimatene …</translation>
    </message>
    <message>
        <source>On a cluster</source>
        <translation>På en klynge</translation>
    </message>
    <message>
        <source>Export for cluster…</source>
        <translation>Eksporter til klynge …</translation>
    </message>
    <message>
        <source>Choose the genotypes at the right, or drop them on the window.</source>
        <translation>Velg genotypene til høyre, eller slipp dem på vinduet.</translation>
    </message>
    <message>
        <source>Folder for the workflow</source>
        <translation>Mappe for arbeidsflyten</translation>
    </message>
    <message>
        <source>Kinds of analysis</source>
        <translation>Typer analyse</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianter</translation>
    </message>
    <message>
        <source>Tests one variant at a time, with a test that is valid for the way the people were selected.</source>
        <translation>Tester én variant om gangen, med en test som er gyldig for måten personene ble valgt på.</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gener</translation>
    </message>
    <message>
        <source>Exact tests</source>
        <translation>Eksakte tester</translation>
    </message>
    <message>
        <source>Compares carriers between the tails, or between cases and controls. The p-values hold even with a handful of carriers.</source>
        <translation>Sammenligner bærere mellom halene, eller mellom kasus og kontroller. P-verdiene holder selv med en håndfull bærere.</translation>
    </message>
    <message>
        <source>Genotype checks</source>
        <translation>Genotypekontroller</translation>
    </message>
    <message>
        <source>Tests the rare variants of a gene together. Take the genes from a file, or from the variants&apos; annotation.</source>
        <translation>Tester de sjeldne variantene i et gen samlet. Hent genene fra en fil eller fra variantenes annotasjon.</translation>
    </message>
    <message>
        <source>Analyse whoever has genotypes</source>
        <translation>Analyser alle med genotyper</translation>
    </message>
    <message>
        <source>For a sample that was selected elsewhere. The study&apos;s own list is dropped.</source>
        <translation>For et utvalg som er gjort et annet sted. Studiens egen liste forkastes.</translation>
    </message>
    <message>
        <source>people in the model</source>
        <translation>personer i modellen</translation>
    </message>
    <message>
        <source>A scan already gives the effects of its strong variants. This gives the same effect for any variant that you name, with its interval and the rest of its model.</source>
        <translation>En skanning gir allerede effektene av de sterke variantene. Dette gir den samme effekten for enhver variant du oppgir, med intervall og resten av modellen.</translation>
    </message>
    <message>
        <source>Test the annotated genes</source>
        <translation>Test de annoterte genene</translation>
    </message>
    <message>
        <source>SKAT-O of each gene&apos;s rare losses of function and coding variants, with the synonymous ones as a control. The Genes tab has the settings.</source>
        <translation>SKAT-O av hvert gens sjeldne funksjonstap og kodende varianter, med de synonyme som kontroll. Fanen Gener har innstillingene.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::BatchPanel</name>
    <message>
        <source>Add them to the list</source>
        <translation>Legg dem til listen</translation>
    </message>
    <message>
        <source>The best people given those on the list, on new plates. Nobody else moves.</source>
        <translation>De beste personene gitt dem på listen, på nye plater. Ingen andre flyttes.</translation>
    </message>
    <message>
        <source>People: %1 → %2
Information kept: %3 → %4
Power: %5 → %6</source>
        <translation>Personer: %1 → %2
Beholdt informasjon: %3 → %4
Styrke: %5 → %6</translation>
    </message>
    <message>
        <source>Batch %1 is on the list. Save the files for the lab again.</source>
        <translation>Batch %1 er på listen. Lagre filene til laboratoriet på nytt.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::CalculationPage</name>
    <message>
        <source>Chart</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Tall</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simuler</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Chart…</source>
        <translation>Diagram …</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabell …</translation>
    </message>
    <message>
        <source>Use this design</source>
        <translation>Bruk dette designet</translation>
    </message>
    <message>
        <source>Genotyped</source>
        <translation>Genotypet</translation>
    </message>
    <message>
        <source>Copy the paragraph</source>
        <translation>Kopier avsnittet</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::CallsPanel</name>
    <message>
        <source>Not read</source>
        <translation>Leses ikke</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Prøve</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variant</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Genotyper</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>Kromosom</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posisjon</translation>
    </message>
    <message>
        <source>Table of calls</source>
        <translation>Genotypetabell</translation>
    </message>
    <message>
        <source>This is right</source>
        <translation>Dette stemmer</translation>
    </message>
    <message>
        <source>Show the columns</source>
        <translation>Vis kolonnene</translation>
    </message>
    <message>
        <source>The first %1 of %2 columns are shown.</source>
        <translation>De første %1 av %2 kolonner vises.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Role of %1</source>
        <translation>Rollen til %1</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ChecksPanel</name>
    <message>
        <source>Check the genotypes</source>
        <translation>Kontroller genotypene</translation>
    </message>
    <message>
        <source>Genotype checks</source>
        <translation>Genotypekontroller</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>Prinsipalkomponenter</translation>
    </message>
    <message>
        <source>Call rate and heterozygosity</source>
        <translation>Avlesningsrate og heterozygositet</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personer</translation>
    </message>
    <message>
        <source>Relatives and duplicates</source>
        <translation>Slektninger og duplikater</translation>
    </message>
    <message>
        <source>They are left out of the analysis. The list of the selected does not change.</source>
        <translation>De utelates fra analysen. Listen over de utvalgte endres ikke.</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagrammer</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Funn</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>People…</source>
        <translation>Personer …</translation>
    </message>
    <message>
        <source>Relatives and duplicates…</source>
        <translation>Slektninger og duplikater …</translation>
    </message>
    <message>
        <source>Variants…</source>
        <translation>Varianter …</translation>
    </message>
    <message>
        <source>Click a point to see who it is.</source>
        <translation>Klikk på et punkt for å se hvem det er.</translation>
    </message>
    <message>
        <source>Leave out the flagged (%1)</source>
        <translation>Utelat de flaggede (%1)</translation>
    </message>
    <message>
        <source>Put back (%1)</source>
        <translation>Ta inn igjen (%1)</translation>
    </message>
    <message>
        <source>Failed samples, mix-ups, relatives and ancestry.</source>
        <translation>Mislykkede prøver, forbyttinger, slektskap og avstamning.</translation>
    </message>
    <message>
        <source>None of the %1 people is flagged.</source>
        <translation>Ingen av de %1 personene er flagget.</translation>
    </message>
    <message>
        <source>Flagged: %1 of %2 people.</source>
        <translation>Flagget: %1 av %2 personer.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::CohortPage</name>
    <message>
        <source>rows in the table</source>
        <translation>rader i tabellen</translation>
    </message>
    <message>
        <source>people in the model</source>
        <translation>personer i modellen</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>utelatt</translation>
    </message>
    <message>
        <source>explained by the covariates (R²)</source>
        <translation>forklart av kovariatene (R²)</translation>
    </message>
    <message>
        <source>Views of the cohort</source>
        <translation>Visninger av kohorten</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residualer</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Utelatt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>The residual is what the covariates leave unexplained. People are selected on it, so include what is known to affect the trait, such as age and sex.</source>
        <translation>Residualen er det kovariatene ikke forklarer. Personene velges etter den, så ta med det man vet påvirker egenskapen, som alder og kjønn.</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>Leser tabellen …</translation>
    </message>
    <message>
        <source>Choose another file, or say how this one is laid out under More options.</source>
        <translation>Velg en annen fil, eller oppgi hvordan denne er satt opp under Flere valg.</translation>
    </message>
    <message>
        <source>Choose the trait, at the right.</source>
        <translation>Velg egenskapen til høyre.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Endringer</translation>
    </message>
    <message>
        <source>Corrections and withdrawals</source>
        <translation>Rettelser og trukket samtykke</translation>
    </message>
    <message>
        <source>The list and the wells stay as they are, less those who withdraw.</source>
        <translation>Listen og brønnene forblir som de er, uten dem som trekker seg.</translation>
    </message>
    <message>
        <source>Load a corrected table…</source>
        <translation>Last inn en rettet tabell …</translation>
    </message>
    <message>
        <source>Corrected table</source>
        <translation>Rettet tabell</translation>
    </message>
    <message>
        <source>Load a list of withdrawals…</source>
        <translation>Last inn trukne samtykker …</translation>
    </message>
    <message>
        <source>List of withdrawals</source>
        <translation>Liste over dem som har trukket seg</translation>
    </message>
    <message>
        <source>Withdraw the marked people…</source>
        <translation>De merkede har trukket seg …</translation>
    </message>
    <message>
        <source>Withdraw people</source>
        <translation>Fjern personer som har trukket seg</translation>
    </message>
    <message>
        <source>People to withdraw: %1 (%2).</source>
        <translation>Personer som skal trekkes: %1 (%2).</translation>
    </message>
    <message>
        <source>Their data leaves this study and its file for good. This cannot be undone. Earlier exports and the cohort&apos;s own file still hold it.</source>
        <translation>Dataene deres fjernes for godt fra denne studien og filen dens. Dette kan ikke angres. Tidligere eksporter og kohortens egen fil har dem fortsatt.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Fjern for godt</translation>
    </message>
    <message>
        <source>cases</source>
        <translation>kasus</translation>
    </message>
    <message>
        <source>events</source>
        <translation>hendelser</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Kasus</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Hendelser</translation>
    </message>
    <message>
        <source>people in the table</source>
        <translation>personer i tabellen</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Besøk</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Klargjør</translation>
    </message>
    <message>
        <source>Choose the columns to read…</source>
        <translation>Velg kolonnene som skal leses …</translation>
    </message>
    <message>
        <source>Not in the cohort, which needs %1</source>
        <translation>Ikke i kohorten, som krever %1</translation>
    </message>
    <message>
        <source>May not be selected, which needs %1</source>
        <translation>Kan ikke velges, noe som krever %1</translation>
    </message>
    <message>
        <source>Choose the columns that you need, at the right.</source>
        <translation>Velg kolonnene du trenger, til høyre.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ColumnChooser</name>
    <message>
        <source>Columns to read</source>
        <translation>Kolonner som skal leses</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Søk</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Read the ticked columns (%1)</source>
        <translation>Les de avkryssede kolonnene (%1)</translation>
    </message>
    <message>
        <source>Tick the trait, the covariates and whatever else you need. The IDs are always read, and you can add more later.</source>
        <translation>Kryss av for egenskapen, kovariatene og det du ellers trenger. ID-ene leses alltid, og du kan legge til flere senere.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ComparisonPanel</name>
    <message>
        <source>significant in both</source>
        <translation>signifikante i begge</translation>
    </message>
    <message>
        <source>only in A</source>
        <translation>bare i A</translation>
    </message>
    <message>
        <source>only in B</source>
        <translation>bare i B</translation>
    </message>
    <message>
        <source>tested in both</source>
        <translation>testet i begge</translation>
    </message>
    <message>
        <source>P-values of the two runs</source>
        <translation>P-verdiene i de to kjøringene</translation>
    </message>
    <message>
        <source>Settings that differ</source>
        <translation>Ulike innstillinger</translation>
    </message>
    <message>
        <source>Strongest results</source>
        <translation>Sterkeste resultater</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabeller</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ConditionEditor</name>
    <message>
        <source>Add a condition</source>
        <translation>Legg til en betingelse</translation>
    </message>
    <message>
        <source>Remove the condition</source>
        <translation>Fjern betingelsen</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolonne</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Relasjon</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Verdi</translation>
    </message>
    <message>
        <source>is</source>
        <translation>er</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>er ikke</translation>
    </message>
    <message>
        <source>is yes</source>
        <translation>er ja</translation>
    </message>
    <message>
        <source>Part several values with |, as in north|west.</source>
        <translation>Skill flere verdier med |, som i north|west.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::Derivation</name>
    <message>
        <source>Load a cohort on the Cohort page first.</source>
        <translation>Last inn en kohort på Kohort-siden først.</translation>
    </message>
    <message>
        <source>Choose the trait on the Cohort page.</source>
        <translation>Velg egenskapen på Kohort-siden.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::DesignPage</name>
    <message>
        <source>people selected</source>
        <translation>personer valgt</translation>
    </message>
    <message>
        <source>cost of genotyping</source>
        <translation>kostnad for genotyping</translation>
    </message>
    <message>
        <source>power</source>
        <translation>styrke</translation>
    </message>
    <message>
        <source>random people for the same power</source>
        <translation>tilfeldige personer for samme styrke</translation>
    </message>
    <message>
        <source>Views of the design</source>
        <translation>Visninger av designet</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Overlapp</translation>
    </message>
    <message>
        <source>Who is taken</source>
        <translation>Hvem som tas</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Terskler</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Unlock the list</source>
        <translation>Lås opp listen</translation>
    </message>
    <message>
        <source>Find the best split</source>
        <translation>Finn beste fordeling</translation>
    </message>
    <message>
        <source>Divides the same number of people between the tails for the most power.</source>
        <translation>Fordeler samme antall personer mellom halene for mest styrke.</translation>
    </message>
    <message>
        <source>The list has been exported and is locked, so that it cannot change by accident.</source>
        <translation>Listen er eksportert og låst, så den ikke kan endres ved et uhell.</translation>
    </message>
    <message>
        <source>Everyone who has genotypes is analysed. Go on to Analysis, or choose a design to select people.</source>
        <translation>Alle som har genotyper, analyseres. Gå videre til Analyse, eller velg et design for å velge personer.</translation>
    </message>
    <message>
        <source>of the information kept</source>
        <translation>av informasjonen beholdt</translation>
    </message>
    <message>
        <source>Tails reached</source>
        <translation>Oppnådde haler</translation>
    </message>
    <message>
        <source>The effect to detect</source>
        <translation>Effekten som skal påvises</translation>
    </message>
    <message>
        <source>This design needs the people themselves. Load a cohort on the Cohort page, or see the tabs of the Power page.</source>
        <translation>Dette designet trenger personene selv. Last inn en kohort på siden Kohort, eller se fanene på siden Styrke.</translation>
    </message>
    <message>
        <source>This design is for a yes/no trait. Give the share of cases, or choose another design.</source>
        <translation>Dette designet er for en ja/nei-egenskap. Oppgi andelen kasus, eller velg et annet design.</translation>
    </message>
    <message>
        <source>This design is for a measurement. Choose another design, or leave out the share of cases.</source>
        <translation>Dette designet er for en måling. Velg et annet design, eller fjern andelen kasus.</translation>
    </message>
    <message>
        <source>power for %1</source>
        <translation>styrke for %1</translation>
    </message>
    <message>
        <source>power (test: %1)</source>
        <translation>styrke (test: %1)</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ExportPage</name>
    <message>
        <source>Selected people</source>
        <translation>Valgte personer</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>Reserver</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Plater</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Plate</translation>
    </message>
    <message>
        <source>Views of the list</source>
        <translation>Visninger av listen</translation>
    </message>
    <message>
        <source>Methods paragraph</source>
        <translation>Metodeavsnitt</translation>
    </message>
    <message>
        <source>Failed samples</source>
        <translation>Mislykkede prøver</translation>
    </message>
    <message>
        <source>Replace the marked people</source>
        <translation>Erstatt de merkede</translation>
    </message>
    <message>
        <source>Files for the lab</source>
        <translation>Filer til laboratoriet</translation>
    </message>
    <message>
        <source>Save everything as a zip…</source>
        <translation>Lagre alt som zip …</translation>
    </message>
    <message>
        <source>Zip archive (*.zip)</source>
        <translation>Zip-arkiv (*.zip)</translation>
    </message>
    <message>
        <source>All lists, the plate manifests and a PDF report. Saving a file locks the list.</source>
        <translation>Alle lister, platemanifestene og en PDF-rapport. Når en fil lagres, låses listen.</translation>
    </message>
    <message>
        <source>Save the list…</source>
        <translation>Lagre listen …</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Tekst (*.txt)</translation>
    </message>
    <message>
        <source>Plate manifest…</source>
        <translation>Platemanifest …</translation>
    </message>
    <message>
        <source>Blinded plate manifest…</source>
        <translation>Blindet platemanifest …</translation>
    </message>
    <message>
        <source>Reserves…</source>
        <translation>Reserver …</translation>
    </message>
    <message>
        <source>PLINK keep list…</source>
        <translation>PLINK keep-liste …</translation>
    </message>
    <message>
        <source>PLINK keep list with family ID 0…</source>
        <translation>PLINK keep-liste med familie-ID 0 …</translation>
    </message>
    <message>
        <source>bcftools sample list…</source>
        <translation>Prøveliste for bcftools …</translation>
    </message>
    <message>
        <source>People left out…</source>
        <translation>Utelatte personer …</translation>
    </message>
    <message>
        <source>Save another file</source>
        <translation>Lagre en annen fil</translation>
    </message>
    <message>
        <source>Choose a design that selects people, on the Design page.</source>
        <translation>Velg et design som velger personer, på Design-siden.</translation>
    </message>
    <message>
        <source>Replace those in a list…</source>
        <translation>Erstatt dem i en liste …</translation>
    </message>
    <message>
        <source>List of failed samples</source>
        <translation>Liste over mislykkede prøver</translation>
    </message>
    <message>
        <source>Mark them in the list. The best reserve of the same group takes the place and the well of each.</source>
        <translation>Merk dem i listen. Den beste reserven i samme gruppe tar plassen og brønnen til hver.</translation>
    </message>
    <message>
        <source>Another batch</source>
        <translation>En batch til</translation>
    </message>
    <message>
        <source>From the reserves: %1.</source>
        <translation>Fra reservene: %1.</translation>
    </message>
    <message>
        <source>Pick list in freezer order…</source>
        <translation>Plukkliste i fryserens rekkefølge …</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::FieldEditor</name>
    <message>
        <source>Choose: %1</source>
        <translation>Velg: %1</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>Ingen fil</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Fjern: %1</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::FieldForm</name>
    <message>
        <source>More options</source>
        <translation>Flere valg</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::FormulaEditor</name>
    <message>
        <source>Distribution of the new column</source>
        <translation>Fordelingen av den nye kolonnen</translation>
    </message>
    <message>
        <source>Keep the column</source>
        <translation>Behold kolonnen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Name of the new column</source>
        <translation>Navn på den nye kolonnen</translation>
    </message>
    <message>
        <source>Such as weight / height^2</source>
        <translation>For eksempel weight / height^2</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>First rows: %1. Rows without a value: %2 of %3.</source>
        <translation>Første rader: %1. Rader uten verdi: %2 av %3.</translation>
    </message>
    <message>
        <source>Give the new column a name and a formula. A missing input gives a missing result.</source>
        <translation>Gi den nye kolonnen et navn og en formel. En manglende inndata gir et manglende resultat.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::HelpWindow</name>
    <message>
        <source>Tailwise manual</source>
        <translation>Håndbok for Tailwise</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::HistoryPage</name>
    <message>
        <source>Runs</source>
        <translation>Kjøringer</translation>
    </message>
    <message>
        <source>Views of the history</source>
        <translation>Visninger av historikken</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Innstillinger</translation>
    </message>
    <message>
        <source>In this run</source>
        <translation>I denne kjøringen</translation>
    </message>
    <message>
        <source>Now, if different</source>
        <translation>Nå, hvis annerledes</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Sammenligning</translation>
    </message>
    <message>
        <source>Settings of the chosen run</source>
        <translation>Innstillinger for valgt kjøring</translation>
    </message>
    <message>
        <source>The chosen run</source>
        <translation>Valgt kjøring</translation>
    </message>
    <message>
        <source>Show its results</source>
        <translation>Vis resultatene</translation>
    </message>
    <message>
        <source>Go back to its settings</source>
        <translation>Gå tilbake til innstillingene</translation>
    </message>
    <message>
        <source>The study has this run&apos;s settings again. Undo takes that back.</source>
        <translation>Studien har denne kjøringens innstillinger igjen. Det kan angres.</translation>
    </message>
    <message>
        <source>Remove it…</source>
        <translation>Fjern den …</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Sammenlign</translation>
    </message>
    <message>
        <source>Each analysis is kept here. Decide which one is the main analysis before you see the results: picking the run with the most findings makes false ones likely.</source>
        <translation>Hver analyse tas vare på her. Bestem hva som er hovedanalysen før du ser resultatene: å velge kjøringen med flest funn gjør falske funn sannsynlige.</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Lagre plottet …</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>Lagre tabellen …</translation>
    </message>
    <message>
        <source>Remove a run</source>
        <translation>Fjern en kjøring</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the study?</source>
        <translation>Vil du fjerne «%1» fra studien?</translation>
    </message>
    <message>
        <source>This cannot be undone. Tables that you have saved stay where they are.</source>
        <translation>Dette kan ikke angres. Tabeller du har lagret, blir der de er.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Every analysis is kept here with its settings. Run one on the Analysis page.</source>
        <translation>Hver analyse tas vare på her, med innstillingene sine. Kjør en på siden Analyse.</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Vises</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>Utdaterte</translation>
    </message>
    <message>
        <source>This study did not make these results, so their settings are not known.</source>
        <translation>Denne studien laget ikke disse resultatene, så innstillingene er ukjente.</translation>
    </message>
    <message>
        <source>An earlier release did not keep a run&apos;s settings. These are the ones that the study was saved with.</source>
        <translation>En tidligere versjon tok ikke vare på en kjørings innstillinger. Dette er dem studien ble lagret med.</translation>
    </message>
    <message>
        <source>Settings that are not listed were at their defaults.</source>
        <translation>Innstillinger som ikke står her, hadde standardverdien.</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Estimater</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::IndependencePanel</name>
    <message>
        <source>Unrelated to the genes?</source>
        <translation>Uavhengig av genene?</translation>
    </message>
    <message>
        <source>Tick only what cannot be linked to a person&apos;s genes. Age and sex are usually safe. Ancestry, site and partly inherited traits, such as weight, are not.</source>
        <translation>Kryss bare av for det som ikke kan henge sammen med en persons gener. Alder og kjønn er som regel trygge. Avstamning, sted og delvis arvelige egenskaper, som vekt, er det ikke.</translation>
    </message>
    <message>
        <source>If a variant is more common at some values of a ticked covariate, it can be reported as a discovery although it has no effect.</source>
        <translation>Hvis en variant er vanligere ved noen verdier av en avkrysset kovariat, kan den bli meldt som et funn selv om den ikke har noen effekt.</translation>
    </message>
    <message>
        <source>This design&apos;s power is %1 with these ticked, and %2 with none.</source>
        <translation>Designets styrke er %1 med disse avkrysset, og %2 uten noen.</translation>
    </message>
    <message>
        <source>This design&apos;s power would be %1 with all ticked. It is %2 with none.</source>
        <translation>Designets styrke ville vært %1 med alle avkrysset. Den er %2 uten noen.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::LociPanel</name>
    <message>
        <source>Loci</source>
        <translation>Loci</translation>
    </message>
    <message>
        <source>Scan without conditioning</source>
        <translation>Skann uten betinging</translation>
    </message>
    <message>
        <source>Scans again with this variant as a covariate. A peak that remains is another signal.</source>
        <translation>Skanner på nytt med denne varianten som kovariat. En topp som blir stående, er et annet signal.</translation>
    </message>
    <message>
        <source>Scans are conditioned on %1.</source>
        <translation>Skanninger er betinget på %1.</translation>
    </message>
    <message>
        <source>No locus reaches P = %1.</source>
        <translation>Ingen loci når P = %1.</translation>
    </message>
    <message>
        <source>Condition on %1</source>
        <translation>Beting på %1</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::MainWindow</name>
    <message>
        <source>Recover</source>
        <translation>Gjenopprett</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Forkast</translation>
    </message>
    <message>
        <source>Tailwise ended with unsaved work (%1).</source>
        <translation>Tailwise ble avsluttet med ulagret arbeid (%1).</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Ny studie</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fil</translation>
    </message>
    <message>
        <source>&amp;New study</source>
        <translation>&amp;Ny studie</translation>
    </message>
    <message>
        <source>&amp;Open a study…</source>
        <translation>&amp;Åpne en studie …</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>Åpne en studie</translation>
    </message>
    <message>
        <source>Tailwise study (*.tailwise)</source>
        <translation>Tailwise-studie (*.tailwise)</translation>
    </message>
    <message>
        <source>Go on with a saved study.</source>
        <translation>Fortsett med en lagret studie.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Åpne n&amp;ylig brukt</translation>
    </message>
    <message>
        <source>&amp;Load a cohort…</source>
        <translation>Last inn en &amp;kohort …</translation>
    </message>
    <message>
        <source>Load a cohort</source>
        <translation>Last inn en kohort</translation>
    </message>
    <message>
        <source>CSV, TSV, a workbook, or a file from SPSS, Stata or SAS.</source>
        <translation>CSV, TSV, en arbeidsbok, eller en fil fra SPSS, Stata eller SAS.</translation>
    </message>
    <message>
        <source>Open the &amp;example</source>
        <translation>Åpne &amp;eksempelet</translation>
    </message>
    <message>
        <source>A simulated cohort with genotypes, to try things on.</source>
        <translation>En simulert kohort med genotyper, til å prøve seg på.</translation>
    </message>
    <message>
        <source>&amp;Plan without data</source>
        <translation>&amp;Planlegg uten data</translation>
    </message>
    <message>
        <source>Describe a cohort, and compare designs by power and cost.</source>
        <translation>Beskriv en kohort, og sammenlign design etter styrke og kostnad.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Lagre</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Lagre &amp;som …</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Avslutt</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Rediger</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Angre</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gjør om</translation>
    </message>
    <message>
        <source>&amp;Copy as command</source>
        <translation>&amp;Kopier som kommando</translation>
    </message>
    <message>
        <source>Copies the command line that does what this page does.</source>
        <translation>Kopierer kommandolinjen som gjør det denne siden gjør.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vis</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Som systemet</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lyst</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Mørkt</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Språk</translation>
    </message>
    <message>
        <source>The language changes the next time Tailwise starts.</source>
        <translation>Språket endres neste gang Tailwise starter.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjelp</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Innføring</translation>
    </message>
    <message>
        <source>Choosing a &amp;design</source>
        <translation>Valg av &amp;design</translation>
    </message>
    <message>
        <source>Choosing a t&amp;est</source>
        <translation>Valg av &amp;test</translation>
    </message>
    <message>
        <source>&amp;File formats</source>
        <translation>&amp;Filformater</translation>
    </message>
    <message>
        <source>&amp;Methods</source>
        <translation>&amp;Metoder</translation>
    </message>
    <message>
        <source>&amp;About Tailwise</source>
        <translation>&amp;Om Tailwise</translation>
    </message>
    <message>
        <source>About Tailwise</source>
        <translation>Om Tailwise</translation>
    </message>
    <message>
        <source>Tailwise %1 designs and analyses extreme-phenotype genetic studies.

It is free software under the GNU General Public License, version 3. Its translations are machine-translated.</source>
        <translation>Tailwise %1 planlegger og analyserer genetiske studier av ekstreme fenotyper.

Det er fri programvare under GNU General Public License, versjon 3. Oversettelsene er maskinoversatt.</translation>
    </message>
    <message>
        <source>Corrections and &amp;withdrawals</source>
        <translation>&amp;Rettelser og trukket samtykke</translation>
    </message>
    <message>
        <source>Tables and &amp;lists</source>
        <translation>Tabeller og &amp;lister</translation>
    </message>
    <message>
        <source>&amp;Genotypes</source>
        <translation>&amp;Genotyper</translation>
    </message>
    <message>
        <source>The genes of %1 now name the loci.</source>
        <translation>Genene i %1 gir nå navn til loci.</translation>
    </message>
    <message>
        <source>Genotype &amp;checks</source>
        <translation>Genotype&amp;kontroller</translation>
    </message>
    <message>
        <source>Diseases and e&amp;vents</source>
        <translation>&amp;Sykdommer og hendelser</translation>
    </message>
    <message>
        <source>Ge&amp;nes</source>
        <translation>Ge&amp;ner</translation>
    </message>
    <message>
        <source>Loci and &amp;reports</source>
        <translation>Loci og ra&amp;pporter</translation>
    </message>
    <message>
        <source>&amp;History of runs</source>
        <translation>&amp;Historikk over kjøringer</translation>
    </message>
    <message>
        <source>Effect si&amp;zes</source>
        <translation>Effektst&amp;ørrelser</translation>
    </message>
    <message>
        <source>The Genes tab of the Analysis page now tests the pathways of %1.</source>
        <translation>Fanen Gener på Analyse-siden tester nå signalveiene i %1.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::Page</name>
    <message>
        <source>Working…</source>
        <translation>Arbeider …</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Lagret %1.</translation>
    </message>
    <message>
        <source>Size of saved plots</source>
        <translation>Størrelse på lagrede plott</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::PlanEditor</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Add a trait</source>
        <translation>Legg til en egenskap</translation>
    </message>
    <message>
        <source>The chosen trait&apos;s tails</source>
        <translation>Halene til valgt egenskap</translation>
    </message>
    <message>
        <source>People to add</source>
        <translation>Antall å legge til</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>Fjern denne</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::PrepareTab</name>
    <message>
        <source>Add a column</source>
        <translation>Legg til en kolonne</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Beregnede kolonner</translation>
    </message>
    <message>
        <source>Who is in the cohort</source>
        <translation>Hvem som er i kohorten</translation>
    </message>
    <message>
        <source>Who may be selected</source>
        <translation>Hvem som kan velges</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Besøk</translation>
    </message>
    <message>
        <source>Detection limits</source>
        <translation>Deteksjonsgrenser</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Klargjør</translation>
    </message>
    <message>
        <source>%1 of %2 people.</source>
        <translation>%1 av %2 personer.</translation>
    </message>
    <message>
        <source>Whoever fails a condition is left out of everything.</source>
        <translation>Den som ikke oppfyller en betingelse, utelates fra alt.</translation>
    </message>
    <message>
        <source>Whoever fails a condition still informs the model.</source>
        <translation>Den som ikke oppfyller en betingelse, bidrar likevel til modellen.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Rediger</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Fjern: %1</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ProgressStrip</name>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fremdrift</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Avbrutt. Ingenting ble endret.</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>%1 s igjen</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>%1 min igjen</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultDetail</name>
    <message>
        <source>With the cohort and its genotypes loaded, the estimates and the carriers are shown here.</source>
        <translation>Når kohorten og genotypene er lastet inn, vises estimatene og bærerne her.</translation>
    </message>
    <message>
        <source>Chart of the chosen result</source>
        <translation>Diagram for valgt resultat</translation>
    </message>
    <message>
        <source>Details of the chosen result</source>
        <translation>Detaljer for valgt resultat</translation>
    </message>
    <message>
        <source>Choose a point in a plot or a row in the table.</source>
        <translation>Velg et punkt i et plott eller en rad i tabellen.</translation>
    </message>
    <message>
        <source>Save the carriers…</source>
        <translation>Lagre bærerne …</translation>
    </message>
    <message>
        <source>Each group&apos;s column counts its carriers.</source>
        <translation>Kolonnen for hver gruppe teller bærerne i den.</translation>
    </message>
    <message>
        <source>Interaction with %1: %2</source>
        <translation>Interaksjon med %1: %2</translation>
    </message>
    <message>
        <source>Effect of each %1 on %2: %3</source>
        <translation>Effekt av hver %1 på %2: %3</translation>
    </message>
    <message>
        <source>Odds ratio of each %1: %2</source>
        <translation>Oddsratio for hver %1: %2</translation>
    </message>
    <message>
        <source>Hazard ratio of each %1: %2</source>
        <translation>Hasardratio for hver %1: %2</translation>
    </message>
    <message>
        <source>This is the effect to publish, with its 95% interval. It allows for the selection.</source>
        <translation>Dette er effekten som bør publiseres, med 95&#xa0;%-intervall. Den tar hensyn til utvalget.</translation>
    </message>
    <message>
        <source>Compare with other methods</source>
        <translation>Sammenlign med andre metoder</translation>
    </message>
    <message>
        <source>The classic estimators need a normal trait and unrelated people of one ancestry. The naive one ignores the selection.</source>
        <translation>De klassiske estimatorene krever en normalfordelt egenskap og ubeslektede personer med samme avstamning. Den naive ser bort fra utvalget.</translation>
    </message>
    <message>
        <source>Effect of %1 on %2: %3</source>
        <translation>Effekt av %1 på %2: %3</translation>
    </message>
    <message>
        <source>Odds ratio of %1: %2</source>
        <translation>Oddsratio for %1: %2</translation>
    </message>
    <message>
        <source>Hazard ratio of %1: %2</source>
        <translation>Hasardratio for %1: %2</translation>
    </message>
    <message>
        <source>each allele</source>
        <translation>hvert allel</translation>
    </message>
    <message>
        <source>having an allele</source>
        <translation>å ha et allel</translation>
    </message>
    <message>
        <source>having two alleles</source>
        <translation>å ha to alleler</translation>
    </message>
    <message>
        <source>having %1</source>
        <translation>å ha %1</translation>
    </message>
    <message>
        <source>having two %1</source>
        <translation>å ha to %1</translation>
    </message>
    <message>
        <source>No study has an effect for this set.</source>
        <translation>Ingen studie har en effekt for dette settet.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultPlots</name>
    <message>
        <source>Plots</source>
        <translation>Diagrammer</translation>
    </message>
    <message>
        <source>Manhattan</source>
        <translation>Manhattan</translation>
    </message>
    <message>
        <source>QQ</source>
        <translation>QQ</translation>
    </message>
    <message>
        <source>Rotated QQ</source>
        <translation>Rotert QQ</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Område</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>Skogplott</translation>
    </message>
    <message>
        <source>Chosen result</source>
        <translation>Valgt resultat</translation>
    </message>
    <message>
        <source>This result has no position.</source>
        <translation>Dette resultatet har ingen posisjon.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultsPage</name>
    <message>
        <source>Find a variant or gene</source>
        <translation>Finn en variant eller et gen</translation>
    </message>
    <message>
        <source>No result has that name.</source>
        <translation>Ingen resultater har det navnet.</translation>
    </message>
    <message>
        <source>Drag across the Manhattan plot or scroll to zoom. Shift-drag pans, and a double click shows all.</source>
        <translation>Dra over Manhattan-plottet eller rull for å zoome. Shift-dra panorerer, og et dobbeltklikk viser alt.</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Lagre plottet …</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>Lagre tabellen …</translation>
    </message>
    <message>
        <source>Other results</source>
        <translation>Andre resultater</translation>
    </message>
    <message>
        <source>Open a table of results…</source>
        <translation>Åpne en resultattabell …</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>Meta-analysis</source>
        <translation>Metaanalyse</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>Slå sammen</translation>
    </message>
    <message>
        <source>Run an analysis on the Analysis page, or open a table of results.</source>
        <translation>Kjør en analyse på Analyse-siden, eller åpne en resultattabell.</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabeller</translation>
    </message>
    <message>
        <source>Loci</source>
        <translation>Loci</translation>
    </message>
    <message>
        <source>All results</source>
        <translation>Alle resultater</translation>
    </message>
    <message>
        <source>Details of the run</source>
        <translation>Detaljer om kjøringen</translation>
    </message>
    <message>
        <source>How loci are found</source>
        <translation>Slik finnes loci</translation>
    </message>
    <message>
        <source>For a paper</source>
        <translation>Til en artikkel</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Lagre rapporten …</translation>
    </message>
    <message>
        <source>Copy the methods and references</source>
        <translation>Kopier metodene og referansene</translation>
    </message>
    <message>
        <source>Save the loci…</source>
        <translation>Lagre loci …</translation>
    </message>
    <message>
        <source>Save for the GWAS Catalog…</source>
        <translation>Lagre for GWAS Catalog …</translation>
    </message>
    <message>
        <source>More for a paper</source>
        <translation>Mer til en artikkel</translation>
    </message>
    <message>
        <source>Details for the GWAS Catalog</source>
        <translation>Opplysninger til GWAS Catalog</translation>
    </message>
    <message>
        <source>The methods and their references are on the clipboard.</source>
        <translation>Metodene og referansene ligger på utklippstavlen.</translation>
    </message>
    <message>
        <source>Compressed (*.tsv.gz)</source>
        <translation>Komprimert (*.tsv.gz)</translation>
    </message>
    <message>
        <source>Choose a run at the right.</source>
        <translation>Velg en kjøring til høyre.</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::StartPage</name>
    <message>
        <source>Whom should you genotype?</source>
        <translation>Hvem bør du genotype?</translation>
    </message>
    <message>
        <source>Drop a table with one row per person here. Tailwise shows whom to pick, what power that buys, and later analyses their genotypes.</source>
        <translation>Slipp en tabell med én rad per person her. Tailwise viser hvem du bør velge og hvilken styrke det gir, og analyserer senere genotypene deres.</translation>
    </message>
    <message>
        <source>Recent studies</source>
        <translation>Nylige studier</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::StepList</name>
    <message>
        <source>Steps</source>
        <translation>Trinn</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>Kohort</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Styrke</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Eksport</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultater</translation>
    </message>
    <message>
        <source>The people, the trait and what explains it</source>
        <translation>Personene, egenskapen og det som forklarer den</translation>
    </message>
    <message>
        <source>Whom to genotype</source>
        <translation>Hvem som skal genotypes</translation>
    </message>
    <message>
        <source>What each design buys</source>
        <translation>Hva hvert design gir</translation>
    </message>
    <message>
        <source>The list and the plates for the lab</source>
        <translation>Listen og platene til laboratoriet</translation>
    </message>
    <message>
        <source>Test the genotypes</source>
        <translation>Test genotypene</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>Hva som ble funnet</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>%1 valgt</translation>
    </message>
    <message>
        <source>No list yet</source>
        <translation>Ingen liste ennå</translation>
    </message>
    <message>
        <source>%1 people</source>
        <translation>%1 personer</translation>
    </message>
    <message>
        <source>Choose the trait</source>
        <translation>Velg egenskapen</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Start her</translation>
    </message>
    <message>
        <source>For this cohort</source>
        <translation>For denne kohorten</translation>
    </message>
    <message>
        <source>Without data</source>
        <translation>Uten data</translation>
    </message>
    <message>
        <source>List locked</source>
        <translation>Listen er låst</translation>
    </message>
    <message>
        <source>No genotypes yet</source>
        <translation>Ingen genotyper</translation>
    </message>
    <message>
        <source>%1 tested</source>
        <translation>%1 testet</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ingen ennå</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>Utdaterte</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historikk</translation>
    </message>
    <message>
        <source>Every run, and two side by side</source>
        <translation>Alle kjøringer, og to side om side</translation>
    </message>
    <message>
        <source>One run</source>
        <translation>Én kjøring</translation>
    </message>
    <message>
        <source>%1 runs</source>
        <translation>%1 kjøringer</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>Trengs ikke</translation>
    </message>
    <message>
        <source>Needs a decision</source>
        <translation>Trenger et valg</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::StudyFiles</name>
    <message>
        <source>Unsaved work</source>
        <translation>Ulagret arbeid</translation>
    </message>
    <message>
        <source>Save the changes to this study first?</source>
        <translation>Vil du lagre endringene i denne studien først?</translation>
    </message>
    <message>
        <source>study</source>
        <translation>studie</translation>
    </message>
    <message>
        <source>Tailwise study (*.tailwise)</source>
        <translation>Tailwise-studie (*.tailwise)</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::TablePanel</name>
    <message>
        <source>Search</source>
        <translation>Søk</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ThresholdEditor</name>
    <message>
        <source>Histogram with thresholds</source>
        <translation>Histogram med terskler</translation>
    </message>
    <message>
        <source>Drag a threshold on the histogram, or set it here.</source>
        <translation>Dra en terskel i histogrammet, eller sett den her.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personer</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prosent</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Grense</translation>
    </message>
    <message>
        <source>Residual of the trait</source>
        <translation>Egenskapens residual</translation>
    </message>
    <message>
        <source>Trait, less its mean</source>
        <translation>Egenskap minus gjennomsnittet</translation>
    </message>
</context>
</TS>
