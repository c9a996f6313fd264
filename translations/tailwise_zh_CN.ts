<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Core</name>
    <message>
        <source>Almost none of the analysed people (%1) have values in %2. Check the IDs.</source>
        <translation>几乎没有受分析者（%1）在 %2 中有值。请检查 ID。</translation>
    </message>
    <message>
        <source>Not analysed for lack of values in %1: %2 (%3).</source>
        <translation>因 %1 中缺少值而未分析：%2（%3）。</translation>
    </message>
    <message>
        <source>Groups with fewer than 10 genotyped people give poor allele frequencies: %1. Use fewer groups (--groups).</source>
        <translation>分型人数少于 10 的组，等位基因频率不可靠：%1。请减少分组（--groups）。</translation>
    </message>
    <message>
        <source>The sieve test is for single variants. Choose a score test.</source>
        <translation>筛法检验只用于单个变异。请选择得分检验。</translation>
    </message>
    <message>
        <source>Test: %1.</source>
        <translation>检验：%1。</translation>
    </message>
    <message>
        <source>The %1 test has no covariates. Use --test binary.</source>
        <translation>%1 检验不含协变量。请使用 --test binary。</translation>
    </message>
    <message>
        <source>%1 holds no variants. Choose another file.</source>
        <translation>%1 不含变异。请选择其他文件。</translation>
    </message>
    <message>
        <source>No variant lies in the region %1. Check the chromosome&apos;s name and the positions.</source>
        <translation>区域 %1 内没有变异。请检查染色体名称和位置。</translation>
    </message>
    <message>
        <source>Variants tested: %1.</source>
        <translation>已检验的变异：%1。</translation>
    </message>
    <message>
        <source>Variants skipped by the filters: %1.</source>
        <translation>被过滤的变异：%1。</translation>
    </message>
    <message>
        <source>Variants without a result (%1): %2.</source>
        <translation>无结果的变异（%1）：%2。</translation>
    </message>
    <message>
        <source>This test counts genotypes and cannot use dosages. Leave out --dosage.</source>
        <translation>此检验对基因型计数，不能使用剂量。请去掉 --dosage。</translation>
    </message>
    <message>
        <source>Genomic control λ is %1.</source>
        <translation>基因组控制 λ 为 %1。</translation>
    </message>
    <message>
        <source>The trait does not vary among the analysed people once the covariates are allowed for. Analyse more people or use fewer covariates.</source>
        <translation>校正协变量后，性状在受分析者中没有变化。请增加人数或减少协变量。</translation>
    </message>
    <message>
        <source>The truncated-normal fit does not converge, as can happen with a single heavy tail or few people. Use --test all-case, or --method sieve for estimates.</source>
        <translation>截断正态拟合不收敛，单侧重尾或人数过少时可能如此。请使用 --test all-case；估计效应可用 --method sieve。</translation>
    </message>
    <message>
        <source>The covariates separate the two groups perfectly, so the binary test has nothing to go on. For extremes, use --test all-case or --test complete-case; otherwise drop the separating covariate.</source>
        <translation>协变量将两组完全分开，二分类检验无从进行。对极端样本请使用 --test all-case 或 --test complete-case；否则请去掉造成分离的协变量。</translation>
    </message>
    <message>
        <source>Sets tested: %1.</source>
        <translation>已检验的变异集：%1。</translation>
    </message>
    <message>
        <source>Variants that do not vary or fail the filters: %1.</source>
        <translation>无变化或未通过过滤的变异：%1。</translation>
    </message>
    <message>
        <source>Sets without a result, for the reason in their NOTE: %1 (%2).</source>
        <translation>无结果的变异集（原因见备注）：%1（%2）。</translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;. Check its name.</source>
        <translation>没有变异集“%1”。请检查名称。</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Beta(1, 25) weights give rarer variants more say.</source>
        <translation>Beta(1, 25) 权重使更罕见的变异占更大比重。</translation>
    </message>
    <message>
        <source>Beta(1, 25)</source>
        <translation>Beta(1, 25)</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>等权</translation>
    </message>
    <message>
        <source>Complete-case</source>
        <translation>完整个案</translation>
    </message>
    <message>
        <source>All-case</source>
        <translation>全队列</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>二分类</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>加权</translation>
    </message>
    <message>
        <source>Stabilised weights</source>
        <translation>稳定化权重</translation>
    </message>
    <message>
        <source>Allelic</source>
        <translation>等位基因</translation>
    </message>
    <message>
        <source>Genotypic</source>
        <translation>基因型</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Sieve (Wald)</source>
        <translation>筛法（Wald）</translation>
    </message>
    <message>
        <source>Allele frequency groups</source>
        <translation>等位基因频率分组</translation>
    </message>
    <message>
        <source>The categorical covariates whose combinations may differ in allele frequency, or none. Default: all.</source>
        <translation>其组合可有不同等位基因频率的分类协变量，或填 none。默认：全部。</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>The default is valid for the design. Another choice gets a warning if it is not.</source>
        <translation>默认检验对该设计有效。其他选择若无效会给出警告。</translation>
    </message>
    <message>
        <source>Covariates of the genotyped</source>
        <translation>已分型者的协变量</translation>
    </message>
    <message>
        <source>Such as principal components. They enter the test, never the selection.</source>
        <translation>例如主成分。它们只进入检验，不影响选样。</translation>
    </message>
    <message>
        <source>Interaction with</source>
        <translation>交互作用对象</translation>
    </message>
    <message>
        <source>Batch column</source>
        <translation>批次列</translation>
    </message>
    <message>
        <source>Warns if the plate or batch predicts the tail.</source>
        <translation>若板或批次能预测所在尾部则警告。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too many values to define groups. Name a categorical covariate (--groups).</source>
        <translation>“%1”的取值太多，不能用于分组。请指定分类协变量（--groups）。</translation>
    </message>
    <message>
        <source>The groups &quot;%1&quot; are not a categorical covariate. If the trait differs between them, add them to the covariates.</source>
        <translation>分组“%1”不是分类协变量。若性状在组间有差异，请将其加入协变量。</translation>
    </message>
    <message>
        <source>The sample was chosen with the help of a marker, which ties genotype to trait. Only a weighted analysis is valid: use --test weighted or --method weighted.</source>
        <translation>样本借助标记选出，使基因型与性状相关联。只有加权分析有效：请使用 --test weighted 或 --method weighted。</translation>
    </message>
    <message>
        <source>This analysis ignores the sampling weights. It is not valid if the variant affects another trait that drove the sampling and is correlated with this one. The weighted analysis is.</source>
        <translation>此分析忽略抽样权重。若变异影响另一个决定抽样且与本性状相关的性状，则分析无效。加权分析仍然有效。</translation>
    </message>
    <message>
        <source>Do not adjust for the exposure: it separates the cases from the controls.</source>
        <translation>不要校正暴露：它将病例与对照分开。</translation>
    </message>
    <message>
        <source>The %1 test ignores the covariates, and is not valid if they are related to the genotype. The binary test adjusts for them.</source>
        <translation>%1 检验忽略协变量，若协变量与基因型相关则无效。二分类检验会校正协变量。</translation>
    </message>
    <message>
        <source>The allelic test assumes Hardy-Weinberg equilibrium; the trend test does not.</source>
        <translation>等位基因检验假定哈迪-温伯格平衡；趋势检验则不需要。</translation>
    </message>
    <message>
        <source>%1, line %2: a BED region needs a chromosome, a start and an end. Correct the line.</source>
        <translation>%1 第 %2 行：BED 区域需要染色体、起点和终点。请更正该行。</translation>
    </message>
    <message>
        <source>%1: the region ends before it starts. Swap START and END.</source>
        <translation>%1：区域的终点在起点之前。请对调 START 和 END。</translation>
    </message>
    <message>
        <source>Variants without a position are in no window: %1.</source>
        <translation>没有位置的变异不属于任何窗口：%1。</translation>
    </message>
    <message>
        <source>Variants of %1 that are not in the genotypes: %2 (%3).</source>
        <translation>%1 中不在基因型文件里的变异：%2（%3）。</translation>
    </message>
    <message>
        <source>Genes or sets</source>
        <translation>基因或变异集</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Burden</source>
        <translation>负荷</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>联合</translation>
    </message>
    <message>
        <source>More common variants are left out of the sets.</source>
        <translation>更常见的变异不纳入变异集。</translation>
    </message>
    <message>
        <source>Sliding window (bp)</source>
        <translation>滑动窗口（bp）</translation>
    </message>
    <message>
        <source>Makes the sets from windows of this width, in place of a file.</source>
        <translation>用此宽度的窗口生成变异集，代替文件。</translation>
    </message>
    <message>
        <source>Window step (bp)</source>
        <translation>窗口步长（bp）</translation>
    </message>
    <message>
        <source>Default: half the width.</source>
        <translation>默认：宽度的一半。</translation>
    </message>
    <message>
        <source>The step must lie between a hundredth of the window and the whole window.</source>
        <translation>步长必须介于窗口的百分之一与整个窗口之间。</translation>
    </message>
    <message>
        <source>No set of %1 has a variant in %2. Check that the variant IDs, chromosome names and genome build agree.</source>
        <translation>%1 中没有任何变异集在 %2 中有变异。请检查变异 ID、染色体名称和基因组版本是否一致。</translation>
    </message>
    <message>
        <source>%1 (--%2) needs a number, not &quot;%3&quot;.</source>
        <translation>%1（--%2）需要数字，而不是“%3”。</translation>
    </message>
    <message>
        <source>%1 (--%2) needs a whole number, not &quot;%3&quot;.</source>
        <translation>%1（--%2）需要整数，而不是“%3”。</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少为 %1</translation>
    </message>
    <message>
        <source>%1 and below %2</source>
        <translation>%1 且小于 %2</translation>
    </message>
    <message>
        <source>%1 and at most %2</source>
        <translation>%1 且至多为 %2</translation>
    </message>
    <message>
        <source>%1 (--%2) is %3, but must be %4.</source>
        <translation>%1（--%2）为 %3，但必须%4。</translation>
    </message>
    <message>
        <source>%1 (--%2) cannot be &quot;%3&quot;. Choose one of: %4.</source>
        <translation>%1（--%2）不能是“%3”。请从以下选择：%4。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is %3, which has no logarithm. Use the rank-normal transform, or declare the value a missing-value code (--missing).</source>
        <translation>%1：“%2”为 %3，无法取对数。请使用秩正态变换，或将该值声明为缺失码（--missing）。</translation>
    </message>
    <message>
        <source>The trait does not vary where &quot;%1&quot; is &quot;%2&quot; (people: %3), so it cannot be standardised there. Merge that level with another.</source>
        <translation>在“%1”为“%2”的人中（%3 人）性状没有变化，无法标准化。请将该水平与其他水平合并。</translation>
    </message>
    <message>
        <source>%1: only %2 people are left for a model with %3 terms. Use fewer covariates.</source>
        <translation>%1：只剩 %2 人，而模型有 %3 项。请减少协变量。</translation>
    </message>
    <message>
        <source>The term &quot;%1&quot; is constant or follows from the other covariates, and was dropped.</source>
        <translation>“%1”项为常数或可由其他协变量得出，已被去除。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is constant, follows exactly from the covariates, or is too large to compute with. Choose another trait or other covariates.</source>
        <translation>%1：“%2”为常数、完全由协变量决定，或数值过大。请选择其他性状或协变量。</translation>
    </message>
    <message>
        <source>residual beyond %1 SD</source>
        <translation>残差超过 %1 个标准差</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1：%2（%3）</translation>
    </message>
    <message>
        <source>Trait</source>
        <translation>性状</translation>
    </message>
    <message>
        <source>Covariates</source>
        <translation>协变量</translation>
    </message>
    <message>
        <source>What the trait is adjusted for. Write age^2 for a square and age:sex for an interaction.</source>
        <translation>用于校正性状的变量。平方写作 age^2，交互作用写作 age:sex。</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>变换</translation>
    </message>
    <message>
        <source>Applied to the trait first. It can tame a skewed trait.</source>
        <translation>首先作用于性状，可缓解偏态。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>Rank-normal</source>
        <translation>秩正态</translation>
    </message>
    <message>
        <source>Standardise within</source>
        <translation>组内标准化</translation>
    </message>
    <message>
        <source>Centres and scales the trait in each level, for groups that differ in spread.</source>
        <translation>在每个水平内对性状中心化和缩放，适用于离散程度不同的组。</translation>
    </message>
    <message>
        <source>Outlier limit (SD)</source>
        <translation>离群界限（标准差）</translation>
    </message>
    <message>
        <source>Leaves out people whose residual lies beyond this many standard deviations.</source>
        <translation>排除残差超过此标准差倍数的人。</translation>
    </message>
    <message>
        <source>Choose the trait (--phenotype).</source>
        <translation>请选择性状（--phenotype）。</translation>
    </message>
    <message>
        <source>outside the filter</source>
        <translation>不符合筛选条件</translation>
    </message>
    <message>
        <source>no value for %1</source>
        <translation>缺少 %1 的值</translation>
    </message>
    <message>
        <source>%1: only %2 people have the trait and all covariates. Check the columns and the filter. Left out: %3</source>
        <translation>%1：只有 %2 人具有性状和全部协变量。请检查各列和筛选条件。已排除：%3</translation>
    </message>
    <message>
        <source>%1 of %2 people are in the model. The covariates explain %3% of the trait&apos;s variance.</source>
        <translation>%2 人中有 %1 人进入模型。协变量解释了性状方差的 %3%。</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>已排除：%1。</translation>
    </message>
    <message>
        <source>People beyond %1 SD: %2 (%3). Check their values before they are genotyped, or set an outlier limit (--outlier-sd).</source>
        <translation>超过 %1 个标准差的人：%2（%3）。分型前请核对其数值，或设置离群界限（--outlier-sd）。</translation>
    </message>
    <message>
        <source>%1 has a header but no rows. Choose a file with one row per person.</source>
        <translation>%1 只有表头，没有数据行。请选择每人一行的文件。</translation>
    </message>
    <message>
        <source>%1: the row &quot;%2&quot; looks like a summary, not a person. Remove it.</source>
        <translation>%1：“%2”行像是汇总而不是个人。请将其删除。</translation>
    </message>
    <message>
        <source>ID column</source>
        <translation>ID 列</translation>
    </message>
    <message>
        <source>Categories coded as numbers</source>
        <translation>以数字编码的类别</translation>
    </message>
    <message>
        <source>Columns whose numbers name groups, such as a site.</source>
        <translation>数字代表组别（如中心）的列。</translation>
    </message>
    <message>
        <source>Codes for missing</source>
        <translation>缺失值代码</translation>
    </message>
    <message>
        <source>Such as -9,999 for all columns, or age=999 for one.</source>
        <translation>例如 -9,999 用于所有列，age=999 用于单列。</translation>
    </message>
    <message>
        <source>Keep rows where</source>
        <translation>保留满足条件的行</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, these spellings count as one level: %2.</source>
        <translation>在“%1”列中，以下写法视为同一水平：%2。</translation>
    </message>
    <message>
        <source>%1: nobody has &quot;%2&quot; in the column &quot;%3&quot;. The nearest values are: %4.</source>
        <translation>%1：“%3”列中没有人为“%2”。最接近的值是：%4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is categorical and has no powers. Remove the term &quot;%2&quot;.</source>
        <translation>“%1”是分类变量，不能乘方。请去掉“%2”项。</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; has %3 categories (%4), too many for a covariate. Merge categories or leave it out.</source>
        <translation>%1：“%2”列有 %3 个类别（%4），作为协变量过多。请合并类别或不使用该列。</translation>
    </message>
    <message>
        <source>Analysing %1 people.</source>
        <translation>分析 %1 人。</translation>
    </message>
    <message>
        <source>The people were selected on another trait or scale, so their thresholds do not apply. Restore that trait, and name this one with --secondary in &quot;tailwise estimate&quot;.</source>
        <translation>样本是按另一性状或尺度选出的，其阈值不适用。请恢复该性状，并在“tailwise estimate”中用 --secondary 指定本性状。</translation>
    </message>
    <message>
        <source>This design has no thresholds, so the complete-case model is ordinary regression, which assumes a random sample. Give the design that was used, or use the robust test.</source>
        <translation>此设计没有阈值，完整个案模型即为假定随机样本的普通回归。请给出实际使用的设计，或使用稳健检验。</translation>
    </message>
    <message>
        <source>This test compares two groups, but &quot;%1&quot; has more than two values and the design has no tails. Choose an extreme design, or a trait coded 0 and 1.</source>
        <translation>此检验比较两组，但“%1”的取值多于两个，且设计没有尾部。请选择极端设计，或以 0 和 1 编码的性状。</translation>
    </message>
    <message>
        <source>People in neither tail are not compared: %1.</source>
        <translation>不在任何尾部的人不参与比较：%1。</translation>
    </message>
    <message>
        <source>This test compares two groups, but all analysed people are in one. Select from both tails, or use --test robust.</source>
        <translation>此检验比较两组，但受分析者全在一组。请从两尾选样，或使用 --test robust。</translation>
    </message>
    <message>
        <source>Cases (%1 = %2): %3. Controls: %4.</source>
        <translation>病例（%1 = %2）：%3。对照：%4。</translation>
    </message>
    <message>
        <source>The batch &quot;%1&quot; predicts which group a person is in (P below 0.01). Genotyping differences between batches will look like associations. Check call rates by batch, and confirm hits on mixed plates.</source>
        <translation>批次“%1”能预测个体所在的组（P 小于 0.01）。批次间的分型差异会表现为关联。请按批次检查检出率，并在混合板上验证结果。</translation>
    </message>
    <message>
        <source>%1 and %2 have no ID in common: the first has %3, the second %4. Check the ID columns.</source>
        <translation>%1 与 %2 没有共同的 ID：前者有 %3，后者有 %4。请检查 ID 列。</translation>
    </message>
    <message>
        <source>Excluded by %1: %2.</source>
        <translation>被 %1 排除：%2。</translation>
    </message>
    <message>
        <source>Already genotyped according to %1: %2.</source>
        <translation>据 %1 已分型：%2。</translation>
    </message>
    <message>
        <source>IDs in %1 that are not in the cohort: %2 (%3).</source>
        <translation>%1 中不在队列里的 ID：%2（%3）。</translation>
    </message>
    <message>
        <source>Related pairs in the cohort: %1.</source>
        <translation>队列中的亲属对：%1。</translation>
    </message>
    <message>
        <source>Reference sample</source>
        <translation>参照样本</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1: the marker &quot;%2&quot; is %3. Code it as 0, 1 or 2 copies.</source>
        <translation>%1：标记“%2”为 %3。请编码为 0、1 或 2 个拷贝。</translation>
    </message>
    <message>
        <source>the quota of %1 cannot be met, because only %2 people are left to take. Lower N.</source>
        <translation>无法满足 %1 的配额，只剩 %2 人可选。请减小 N。</translation>
    </message>
    <message>
        <source>Give the size of the reference sample (--reference) and a plan (--plan).</source>
        <translation>请给出参照样本量（--reference）和方案（--plan）。</translation>
    </message>
    <message>
        <source>Whoever has genotypes</source>
        <translation>所有已分型者</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>Trait extremes</source>
        <translation>性状极端</translation>
    </message>
    <message>
        <source>Residual extremes</source>
        <translation>残差极端</translation>
    </message>
    <message>
        <source>Individual thresholds</source>
        <translation>个体阈值</translation>
    </message>
    <message>
        <source>Case-cohort</source>
        <translation>病例-队列</translation>
    </message>
    <message>
        <source>Discordant exposure</source>
        <translation>暴露不一致</translation>
    </message>
    <message>
        <source>Cutoffs</source>
        <translation>界值</translation>
    </message>
    <message>
        <source>L,U: takes people strictly below L or above U. Write NA for a tail that is not taken.</source>
        <translation>L,U：选取严格低于 L 或高于 U 的人。不选取的尾部写 NA。</translation>
    </message>
    <message>
        <source>%1 (--%2) needs two numbers, such as -1.5,2, not &quot;%3&quot;.</source>
        <translation>%1（--%2）需要两个数字，如 -1.5,2，而不是“%3”。</translation>
    </message>
    <message>
        <source>The lower cutoff %1 lies above the upper one, %2. Swap them.</source>
        <translation>下界 %1 高于上界 %2。请对调。</translation>
    </message>
    <message>
        <source>Chosen by exposure</source>
        <translation>按暴露选取</translation>
    </message>
    <message>
        <source>In a partial design, the other group is drawn without regard to exposure.</source>
        <translation>在部分设计中，另一组的抽取不考虑暴露。</translation>
    </message>
    <message>
        <source>Cases and controls</source>
        <translation>病例和对照</translation>
    </message>
    <message>
        <source>Cases only</source>
        <translation>仅病例</translation>
    </message>
    <message>
        <source>Controls only</source>
        <translation>仅对照</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>People to genotype</source>
        <translation>分型人数</translation>
    </message>
    <message>
        <source>Lower tail</source>
        <translation>下尾</translation>
    </message>
    <message>
        <source>How many to take from the lower tail.</source>
        <translation>从下尾选取的人数。</translation>
    </message>
    <message>
        <source>Upper tail</source>
        <translation>上尾</translation>
    </message>
    <message>
        <source>How many to take from the upper tail.</source>
        <translation>从上尾选取的人数。</translation>
    </message>
    <message>
        <source>Threshold columns</source>
        <translation>阈值列</translation>
    </message>
    <message>
        <source>LOWER,UPPER: each person&apos;s own thresholds. An empty cell means no such tail.</source>
        <translation>下界,上界：每人各自的阈值。空单元格表示没有该尾部。</translation>
    </message>
    <message>
        <source>The size of the random sample that all traits share.</source>
        <translation>所有性状共用的随机样本量。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>A table of NAME PHENOTYPE COVARIATES TAIL N, optionally with STRATUM, ELIGIBLE, MARKER and STRATEGY.</source>
        <translation>含 NAME PHENOTYPE COVARIATES TAIL N 的表，可另加 STRATUM、ELIGIBLE、MARKER 和 STRATEGY。</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>暴露</translation>
    </message>
    <message>
        <source>Cases with low and controls with high exposure are taken. The trait is the case status.</source>
        <translation>选取低暴露的病例和高暴露的对照。性状即患病状态。</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>病例</translation>
    </message>
    <message>
        <source>How many cases to take.</source>
        <translation>选取的病例数。</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>How many controls to take.</source>
        <translation>选取的对照数。</translation>
    </message>
    <message>
        <source>Sampling strata</source>
        <translation>抽样层</translation>
    </message>
    <message>
        <source>For a sample drawn elsewhere: a person&apos;s chance is the genotyped share of their stratum.</source>
        <translation>用于别处抽取的样本：入选概率为所在层的已分型比例。</translation>
    </message>
    <message>
        <source>Strata</source>
        <translation>分层</translation>
    </message>
    <message>
        <source>Selects within each stratum, in proportion to its size.</source>
        <translation>在每层内按其大小成比例选取。</translation>
    </message>
    <message>
        <source>People to exclude</source>
        <translation>要排除的人</translation>
    </message>
    <message>
        <source>A list of IDs that must not be selected.</source>
        <translation>不得入选的 ID 名单。</translation>
    </message>
    <message>
        <source>Already genotyped</source>
        <translation>已分型</translation>
    </message>
    <message>
        <source>A list of IDs, chosen without regard to the trait. They cost nothing and count towards power.</source>
        <translation>与性状无关地选出的 ID 名单。他们不产生费用，并计入功效。</translation>
    </message>
    <message>
        <source>Kinship file</source>
        <translation>亲缘关系文件</translation>
    </message>
    <message>
        <source>From KING or PLINK. At most one of each related pair is taken.</source>
        <translation>来自 KING 或 PLINK。每对亲属至多选一人。</translation>
    </message>
    <message>
        <source>The kinship coefficient above which two people count as related.</source>
        <translation>亲缘系数高于此值即视为亲属。</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>候补</translation>
    </message>
    <message>
        <source>How many stand-ins to rank for each tail and stratum.</source>
        <translation>每个尾部和每层排定的候补人数。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Picks the random draws. The same seed gives the same list on any computer.</source>
        <translation>决定随机抽取。同一种子在任何计算机上给出相同名单。</translation>
    </message>
    <message>
        <source>Give the size of the sample in one way: --n, or --lower and --upper, or --cutoffs.</source>
        <translation>请只用一种方式给出样本量：--n，或 --lower 和 --upper，或 --cutoffs。</translation>
    </message>
    <message>
        <source>People with no value for %1 form a stratum of their own: %2.</source>
        <translation>缺少 %1 值的人自成一层：%2。</translation>
    </message>
    <message>
        <source>%1: %2 were asked for, but %3 can be selected. Choose a number from 1 to %3.</source>
        <translation>%1：要求 %2 人，但可选的只有 %3 人。请选择 1 到 %3 之间的数。</translation>
    </message>
    <message>
        <source>Only %1 unrelated people can be taken where %2 are needed. Choose fewer, or raise --kinship-limit.</source>
        <translation>需要 %2 人，但只能选出 %1 名无亲缘者。请减少人数或提高 --kinship-limit。</translation>
    </message>
    <message>
        <source>The design selects nobody. Move the thresholds inwards.</source>
        <translation>此设计未选中任何人。请将阈值向内移动。</translation>
    </message>
    <message>
        <source>Selected %1 people (%2).</source>
        <translation>已选 %1 人（%2）。</translation>
    </message>
    <message>
        <source>Passed over because a relative was taken: %1 (%2).</source>
        <translation>因亲属已入选而跳过：%1（%2）。</translation>
    </message>
    <message>
        <source>%1: TAIL is &quot;%2&quot;. Write lower, upper or both.</source>
        <translation>%1：TAIL 为“%2”。请写 lower、upper 或 both。</translation>
    </message>
    <message>
        <source>%1: STRATEGY is &quot;%2&quot;. Write balanced or marker-first, and name the MARKER column.</source>
        <translation>%1：STRATEGY 为“%2”。请写 balanced 或 marker-first，并指定 MARKER 列。</translation>
    </message>
    <message>
        <source>the stratum &quot;%1&quot; is not one of: %2. Name the column of strata (--strata), or write COLUMN=%1.</source>
        <translation>层“%1”不属于：%2。请指定分层列（--strata），或写成 列名=%1。</translation>
    </message>
    <message>
        <source>%1: a plan has no column &quot;%2&quot;. Its columns are: %3.</source>
        <translation>%1：方案没有“%2”列。其列为：%3。</translation>
    </message>
    <message>
        <source>The plan has no rows. Add one for each trait to sample on.</source>
        <translation>方案没有任何行。请为每个抽样性状添加一行。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1: each row needs a NAME other than &quot;reference&quot; or &quot;genotyped&quot;, a PHENOTYPE, and an N of 0 or more.</source>
        <translation>%1：每行需要一个不是“reference”或“genotyped”的 NAME、一个 PHENOTYPE，以及不小于 0 的 N。</translation>
    </message>
    <message>
        <source>A plate has no well &quot;%1&quot;. Choose from A01 to %2.</source>
        <translation>板上没有孔“%1”。请在 A01 到 %2 之间选择。</translation>
    </message>
    <message>
        <source>The control wells fill the plate. Leave some wells for samples.</source>
        <translation>对照孔占满了整块板。请为样本留出孔位。</translation>
    </message>
    <message>
        <source>Wells per plate</source>
        <translation>每板孔数</translation>
    </message>
    <message>
        <source>The plate format of the lab.</source>
        <translation>实验室所用的板型。</translation>
    </message>
    <message>
        <source>Control wells</source>
        <translation>对照孔</translation>
    </message>
    <message>
        <source>Kept free on every plate, such as A01,H12.</source>
        <translation>每块板上留空的孔，例如 A01,H12。</translation>
    </message>
    <message>
        <source>Balance across plates</source>
        <translation>板间平衡</translation>
    </message>
    <message>
        <source>The tails are always balanced. These columns are spread evenly too.</source>
        <translation>两尾总是平衡的。这些列也会均匀分布。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the selected people, so it cannot be replaced. Check the ID.</source>
        <translation>“%1”不在入选者中，无法替换。请检查 ID。</translation>
    </message>
    <message>
        <source>No reserve is left in the group &quot;%1&quot;, so %2 was not replaced.</source>
        <translation>“%1”组已无候补，%2 未被替换。</translation>
    </message>
    <message>
        <source>%1 replaces %2.</source>
        <translation>%1 替换 %2。</translation>
    </message>
    <message>
        <source>%1 people tie at the cutoff %2. The seed drew which of them are taken.</source>
        <translation>%1 人在界值 %2 处并列。由随机种子决定谁入选。</translation>
    </message>
    <message>
        <source>Give the number of people to genotype (--n).</source>
        <translation>请给出分型人数（--n）。</translation>
    </message>
    <message>
        <source>Name two columns of thresholds, the lower first (--cutoff-columns).</source>
        <translation>请指定两个阈值列，下界在前（--cutoff-columns）。</translation>
    </message>
    <message>
        <source>%1: the lower threshold %2 lies above the upper one, %3. Name the lower column first.</source>
        <translation>%1：下阈值 %2 高于上阈值 %3。请先指定下界列。</translation>
    </message>
    <message>
        <source>People with neither threshold cannot be selected: %1 (%2).</source>
        <translation>两个阈值都没有的人无法入选：%1（%2）。</translation>
    </message>
    <message>
        <source>Name the exposure (--exposure-column), and give either --n or both --cases and --controls.</source>
        <translation>请指定暴露（--exposure-column），并给出 --n，或同时给出 --cases 和 --controls。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; has more than two values, but this needs a case status. Code it 0 and 1.</source>
        <translation>%1：“%2”的取值多于两个，但此处需要患病状态。请编码为 0 和 1。</translation>
    </message>
    <message>
        <source>People with no exposure cannot be selected: %1 (%2).</source>
        <translation>没有暴露值的人无法入选：%1（%2）。</translation>
    </message>
    <message>
        <source>Exposure runs from %1 to %2 among the cases, and from %3 to %4 among the controls.</source>
        <translation>病例的暴露为 %1 至 %2，对照为 %3 至 %4。</translation>
    </message>
    <message>
        <source>%1: the sampling stratum &quot;%2&quot; is missing. Give everyone a stratum, or filter these people out (--filter).</source>
        <translation>%1：抽样层“%2”缺失。请为每人指定一层，或筛除这些人（--filter）。</translation>
    </message>
    <message>
        <source>Nobody can be selected. Check who is eligible and who is excluded.</source>
        <translation>没有人可入选。请检查入选资格和排除名单。</translation>
    </message>
    <message>
        <source>Weights cannot be used: none of the %1 people in the stratum &quot;%2&quot; is in the sample, so they had no chance of selection. Leave them out of the population (--filter), or merge strata.</source>
        <translation>无法使用权重：层“%2”的 %1 人无一在样本中，他们没有入选机会。请将其排除出总体（--filter），或合并各层。</translation>
    </message>
    <message>
        <source>Weights cannot be used: only one person of the stratum &quot;%1&quot; is in the sample, so its variance is unknown. Merge it with another stratum.</source>
        <translation>无法使用权重：层“%1”只有一人在样本中，方差未知。请将其与另一层合并。</translation>
    </message>
    <message>
        <source>Weights need each person&apos;s chance of selection. Name the column of strata (--sampling-strata).</source>
        <translation>权重需要每人的入选概率。请指定分层列（--sampling-strata）。</translation>
    </message>
    <message>
        <source>%1 has no variant %2. Check the IDs.</source>
        <translation>%1 中没有变异 %2。请检查 ID。</translation>
    </message>
    <message>
        <source>Models fitted: %1.</source>
        <translation>已拟合的模型：%1。</translation>
    </message>
    <message>
        <source>Variants without an estimate: %1 (%2). %3</source>
        <translation>无估计值的变异：%1（%2）。%3</translation>
    </message>
    <message>
        <source>Cross-validation chose %1 intervals.</source>
        <translation>交叉验证选择了 %1 个区间。</translation>
    </message>
    <message>
        <source>The sieve test needs its covariates for the whole cohort. Use --test robust with --sample-covariates.</source>
        <translation>筛法检验需要整个队列的协变量。请使用 --test robust 配合 --sample-covariates。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than two levels. Use &quot;tailwise estimate&quot;, which reports each.</source>
        <translation>“%1”多于两个水平。请使用“tailwise estimate”，它会逐一报告。</translation>
    </message>
    <message>
        <source>Truncated normal</source>
        <translation>截断正态</translation>
    </message>
    <message>
        <source>Sieve</source>
        <translation>筛法</translation>
    </message>
    <message>
        <source>MLE0</source>
        <translation>MLE0</translation>
    </message>
    <message>
        <source>Naive regression</source>
        <translation>朴素回归</translation>
    </message>
    <message>
        <source>Sieve intervals</source>
        <translation>筛法区间数</translation>
    </message>
    <message>
        <source>For each measurement in the sieve, cut at its quantiles; or cv to choose by cross-validation.</source>
        <translation>筛法中每个测量值按分位数划分的区间数；填 cv 则由交叉验证选择。</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结局</translation>
    </message>
    <message>
        <source>Logistic needs a trait with two values.</source>
        <translation>Logistic 模型需要二值性状。</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>Logistic</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>The IDs of the variants to fit, one model each. Default: all.</source>
        <translation>要拟合的变异 ID，每个一个模型。默认：全部。</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Expensive measurements</source>
        <translation>昂贵的测量值</translation>
    </message>
    <message>
        <source>Cohort columns that are empty outside the second phase, in place of genotypes.</source>
        <translation>第二阶段之外为空的队列列，代替基因型。</translation>
    </message>
    <message>
        <source>Sieve columns</source>
        <translation>筛法列</translation>
    </message>
    <message>
        <source>Sieve order</source>
        <translation>筛法阶数</translation>
    </message>
    <message>
        <source>1 is a histogram, 2 linear splines, 3 quadratic splines.</source>
        <translation>1 为直方图，2 为线性样条，3 为二次样条。</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>方法：%1。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is missing, but this model needs it for everyone. Add it to the covariates, which leaves such people out.</source>
        <translation>%1：“%2”缺失，但此模型要求人人都有。请将其加入协变量，以排除这些人。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an interaction but no effect of its own. Add it to the covariates.</source>
        <translation>“%1”有交互作用却没有主效应。请将其加入协变量。</translation>
    </message>
    <message>
        <source>The truncated-normal model is for a measured trait. Use --method sieve for a logistic one.</source>
        <translation>截断正态模型用于连续性状。Logistic 模型请使用 --method sieve。</translation>
    </message>
    <message>
        <source>Naive regression ignores the selection. Unless the sample is random, its estimates are biased.</source>
        <translation>朴素回归忽略选样。除非样本是随机的，否则估计有偏。</translation>
    </message>
    <message>
        <source>MLE0 is valid only if the selection depended on the trait alone. If it depended on covariates, use --method sieve.</source>
        <translation>只有选样仅取决于性状时 MLE0 才有效。若取决于协变量，请使用 --method sieve。</translation>
    </message>
    <message>
        <source>MLE0 is biased here, because the selection depended on covariates. Use --method sieve.</source>
        <translation>选样取决于协变量，MLE0 在此有偏。请使用 --method sieve。</translation>
    </message>
    <message>
        <source>The estimates are for %1. People without it, who inform only the main trait: %2.</source>
        <translation>估计针对 %1。缺少该性状、只为主要性状提供信息的人：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not vary among the measured people, or follows from the other terms. Leave it out.</source>
        <translation>“%1”在已测量者中没有变化，或可由其他项得出。请将其去掉。</translation>
    </message>
    <message>
        <source>The fit does not converge. Use fewer terms or sieve intervals, or another method; a variant may have too few carriers.</source>
        <translation>拟合不收敛。请减少项数或筛法区间，或换用其他方法；变异的携带者可能太少。</translation>
    </message>
    <message>
        <source>Too few people have the outcome to estimate all covariates. Use fewer covariates.</source>
        <translation>具有结局的人太少，无法估计全部协变量。请减少协变量。</translation>
    </message>
    <message>
        <source>%1 %2 to %3</source>
        <translation>%1 %2 至 %3</translation>
    </message>
    <message>
        <source>The sieve has too many columns for splines of this order. Use fewer columns, or --sieve-order 1.</source>
        <translation>对此阶样条而言筛法列过多。请减少列数，或使用 --sieve-order 1。</translation>
    </message>
    <message>
        <source>Nobody was measured in the sieve cell &quot;%1&quot;. Use fewer intervals (--sieve-bins) or fewer columns (--sieve).</source>
        <translation>筛法单元“%1”中无人被测量。请减少区间（--sieve-bins）或列（--sieve）。</translation>
    </message>
    <message>
        <source>The sieve would need %1 connected probabilities, more than the limit of %2. Round the expensive values, or use --sieve-order 1.</source>
        <translation>筛法需要 %1 个相连的概率，超过上限 %2。请对昂贵测量值取整，或使用 --sieve-order 1。</translation>
    </message>
    <message>
        <source>the enumeration needs about %1 tables, more than the limit of %2. Use fewer strata, or --method permutation or standard; with this many carriers they agree closely.</source>
        <translation>枚举约需 %1 个表，超过上限 %2。请减少分层，或使用 --method permutation 或 standard；携带者这么多时，它们十分接近。</translation>
    </message>
    <message>
        <source>Expected carriers</source>
        <translation>期望携带者数</translation>
    </message>
    <message>
        <source>The number of cases.</source>
        <translation>病例数。</translation>
    </message>
    <message>
        <source>The number of controls.</source>
        <translation>对照数。</translation>
    </message>
    <message>
        <source>The expected numbers of carriers in the whole sample.</source>
        <translation>整个样本中的期望携带者数。</translation>
    </message>
    <message>
        <source>Significance level</source>
        <translation>显著性水平</translation>
    </message>
    <message>
        <source>A test rejects when P is at most this.</source>
        <translation>P 不大于此值时拒绝原假设。</translation>
    </message>
    <message>
        <source>Odds ratio</source>
        <translation>比值比</translation>
    </message>
    <message>
        <source>At 1 the rate is the type-1 error; otherwise it is the power.</source>
        <translation>为 1 时所得为第一类错误率；否则为功效。</translation>
    </message>
    <message>
        <source>Give the expected numbers of carriers (--emac).</source>
        <translation>请给出期望携带者数（--emac）。</translation>
    </message>
    <message>
        <source>With %1 expected carriers, %2</source>
        <translation>期望携带者数为 %1 时，%2</translation>
    </message>
    <message>
        <source>Stratify by</source>
        <translation>分层依据</translation>
    </message>
    <message>
        <source>Categorical columns within which cases and controls are compared.</source>
        <translation>在这些分类列的各层内比较病例与对照。</translation>
    </message>
    <message>
        <source>Skips variants with fewer carriers.</source>
        <translation>跳过携带者更少的变异。</translation>
    </message>
    <message>
        <source>Skips variants with more carriers.</source>
        <translation>跳过携带者更多的变异。</translation>
    </message>
    <message>
        <source>Table of counts</source>
        <translation>计数表</translation>
    </message>
    <message>
        <source>ID CONTROLS CASES CONTROL_CARRIERS CASE_CARRIERS, in place of a cohort and genotypes.</source>
        <translation>ID CONTROLS CASES CONTROL_CARRIERS CASE_CARRIERS，代替队列和基因型。</translation>
    </message>
    <message>
        <source>%1 (%2): the counts are impossible. Carriers run from 0 to the size of their group, and a table holds at most 1e9 people.</source>
        <translation>%1（%2）：计数不可能成立。携带者数应在 0 与组大小之间，且一个表至多 1e9 人。</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1（%2）：%3</translation>
    </message>
    <message>
        <source>strata need --statistic lrt with --method permutation or au.</source>
        <translation>分层需要 --statistic lrt，并配合 --method permutation 或 au。</translation>
    </message>
    <message>
        <source>Exact tests ignore the covariates. To allow for categorical ones, stratify by them (--adjust-for).</source>
        <translation>精确检验忽略协变量。要考虑分类协变量，请按其分层（--adjust-for）。</translation>
    </message>
    <message>
        <source>Variants with too many tables to enumerate: %1. Use fewer strata, or test them with &quot;tailwise scan&quot;.</source>
        <translation>需枚举的表过多的变异：%1。请减少分层，或用“tailwise scan”检验。</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>统计量</translation>
    </message>
    <message>
        <source>The likelihood ratio and Firth&apos;s version hold their level best.</source>
        <translation>似然比及其 Firth 版本最能维持检验水平。</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Wald</source>
        <translation>Wald</translation>
    </message>
    <message>
        <source>Regularised Wald</source>
        <translation>正则化 Wald</translation>
    </message>
    <message>
        <source>Likelihood ratio</source>
        <translation>似然比</translation>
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
        <translation>置换检验从不超出水平但偏保守；AU 最接近名义水平。</translation>
    </message>
    <message>
        <source>Standard (asymptotic)</source>
        <translation>标准（渐近）</translation>
    </message>
    <message>
        <source>Permutation</source>
        <translation>置换</translation>
    </message>
    <message>
        <source>Approximate unconditional</source>
        <translation>近似非条件</translation>
    </message>
    <message>
        <source>%1 has a line longer than the limit of %2 MB. Check that it is a table with one row per line.</source>
        <translation>%1 中有一行超过 %2 MB 的上限。请确认它是每行一条记录的表。</translation>
    </message>
    <message>
        <source>%1 is not a variant-major PLINK .bed. Make it again with plink2 --make-bed.</source>
        <translation>%1 不是按变异排列的 PLINK .bed。请用 plink2 --make-bed 重新生成。</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, but the %3 variants of %4 and the %5 samples of %6 need %7. One of the three is truncated or from another data set; copy them again.</source>
        <translation>%1 有 %2 字节，但 %4 的 %3 个变异和 %6 的 %5 个样本需要 %7 字节。三者之一被截断或来自其他数据集；请重新复制。</translation>
    </message>
    <message>
        <source>%1 is cut short or damaged. Copy or download it again.</source>
        <translation>%1 不完整或已损坏。请重新复制或下载。</translation>
    </message>
    <message>
        <source>%1, line %2: a sample needs a family ID and an ID. Restore the file.</source>
        <translation>%1 第 %2 行：样本需要家系 ID 和个体 ID。请恢复该文件。</translation>
    </message>
    <message>
        <source>The sample names of %1 were read as FID_IID.</source>
        <translation>%1 的样本名按 FID_IID 读取。</translation>
    </message>
    <message>
        <source>%1: samples %2 and %3 both match the ID &quot;%4&quot;. Remove or rename one of them.</source>
        <translation>%1：样本 %2 和 %3 都对应 ID“%4”。请删除或重命名其一。</translation>
    </message>
    <message>
        <source>no samples</source>
        <translation>没有样本</translation>
    </message>
    <message>
        <source>Samples that are not in the cohort: %1 (%2).</source>
        <translation>不在队列中的样本：%1（%2）。</translation>
    </message>
    <message>
        <source>Choose the genotypes (--genotypes).</source>
        <translation>请选择基因型文件（--genotypes）。</translation>
    </message>
    <message>
        <source>%1 of the cohort&apos;s %2 people have genotypes.</source>
        <translation>队列的 %2 人中有 %1 人具有基因型。</translation>
    </message>
    <message>
        <source>People who are in only some genotype files count as uncalled in the others: %1 (%2).</source>
        <translation>只出现在部分基因型文件中的人，在其余文件中视为未检出：%1（%2）。</translation>
    </message>
    <message>
        <source>Genotypes</source>
        <translation>基因型</translation>
    </message>
    <message>
        <source>Read dosages</source>
        <translation>读取剂量</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>A chromosome, or CHR:FROM-TO.</source>
        <translation>一条染色体，或 CHR:起点-终点。</translation>
    </message>
    <message>
        <source>Skips variants whose minor allele is rarer among the analysed.</source>
        <translation>跳过次要等位基因在受分析者中更罕见的变异。</translation>
    </message>
    <message>
        <source>Skips variants with fewer copies of the minor allele.</source>
        <translation>跳过次要等位基因拷贝更少的变异。</translation>
    </message>
    <message>
        <source>Skips variants that are called in a smaller share of the analysed.</source>
        <translation>跳过在受分析者中检出比例更低的变异。</translation>
    </message>
    <message>
        <source>--chunk needs I/N with I from 1 to N, such as 3/20, not &quot;%1&quot;.</source>
        <translation>--chunk 需要 I/N（I 从 1 到 N），如 3/20，而不是“%1”。</translation>
    </message>
    <message>
        <source>Chunk</source>
        <translation>分块</translation>
    </message>
    <message>
        <source>I/N: does the Ith of N parts of the work. Join the parts with &quot;tailwise merge&quot;.</source>
        <translation>I/N：完成 N 份工作中的第 I 份。用“tailwise merge”合并各份。</translation>
    </message>
    <message>
        <source>The region &quot;%1&quot; cannot be read. Write CHR or CHR:FROM-TO, such as 17:30000000-40000000.</source>
        <translation>无法读取区域“%1”。请写 CHR 或 CHR:起点-终点，如 17:30000000-40000000。</translation>
    </message>
    <message>
        <source>%1 is not in a format that can be read. Unpack it, or convert it with plink2 --make-bed.</source>
        <translation>%1 的格式无法读取。请解压，或用 plink2 --make-bed 转换。</translation>
    </message>
    <message>
        <source>%1: record %2 is cut short or malformed. Check it with bcftools view, or copy the file again.</source>
        <translation>%1：第 %2 条记录不完整或格式有误。请用 bcftools view 检查，或重新复制文件。</translation>
    </message>
    <message>
        <source>Give the allele frequency (--maf).</source>
        <translation>请给出等位基因频率（--maf）。</translation>
    </message>
    <message>
        <source>Give the effect (--beta or --variance-explained).</source>
        <translation>请给出效应（--beta 或 --variance-explained）。</translation>
    </message>
    <message>
        <source>The closed form assumes a small effect, and this one is large. Check it by simulation (--simulate).</source>
        <translation>解析公式假定效应较小，而此效应较大。请用模拟核对（--simulate）。</translation>
    </message>
    <message>
        <source>The closed form assumes many carriers, but only about %1 are expected. Check it by simulation (--simulate).</source>
        <translation>解析公式假定携带者很多，但预计只有约 %1 人。请用模拟核对（--simulate）。</translation>
    </message>
    <message>
        <source>Departure from Hardy-Weinberg</source>
        <translation>偏离哈迪-温伯格平衡</translation>
    </message>
    <message>
        <source>The tails overlap: their areas add up to %1, but may add up to at most 1.</source>
        <translation>两尾重叠：面积之和为 %1，但至多只能为 1。</translation>
    </message>
    <message>
        <source>These values give a group a risk of %1. Lower the prevalence, or bring the relative risk closer to 1.</source>
        <translation>这些值使某组的风险达到 %1。请降低患病率，或使相对风险更接近 1。</translation>
    </message>
    <message>
        <source>The exposure and the locus would explain more than all variance. Lower --vg or the relative risk.</source>
        <translation>暴露与位点解释的方差将超过总方差。请降低 --vg 或相对风险。</translation>
    </message>
    <message>
        <source>Cases and controls come from the tails of a trait, or differ from what their exposure predicts.</source>
        <translation>病例和对照来自性状的尾部，或与其暴露所预示的不符。</translation>
    </message>
    <message>
        <source>Two tails</source>
        <translation>双尾</translation>
    </message>
    <message>
        <source>One tail</source>
        <translation>单尾</translation>
    </message>
    <message>
        <source>Binary exposure</source>
        <translation>二分类暴露</translation>
    </message>
    <message>
        <source>Continuous exposure</source>
        <translation>连续暴露</translation>
    </message>
    <message>
        <source>Allele frequency</source>
        <translation>等位基因频率</translation>
    </message>
    <message>
        <source>Of the allele that raises the trait.</source>
        <translation>指使性状升高的等位基因。</translation>
    </message>
    <message>
        <source>Its share of the trait&apos;s variance.</source>
        <translation>其占性状方差的比例。</translation>
    </message>
    <message>
        <source>Dominance</source>
        <translation>显性度</translation>
    </message>
    <message>
        <source>−1 is recessive, 0 additive and 1 dominant.</source>
        <translation>−1 为隐性，0 为加性，1 为显性。</translation>
    </message>
    <message>
        <source>The top of the trait for cases (default 0.1), or of the exposure for controls (default 1).</source>
        <translation>病例所在的性状顶部（默认 0.1），或对照所在的暴露顶部（默认 1）。</translation>
    </message>
    <message>
        <source>The bottom of the trait for controls (default 0.1), or of the exposure for cases (default 1).</source>
        <translation>对照所在的性状底部（默认 0.1），或病例所在的暴露底部（默认 1）。</translation>
    </message>
    <message>
        <source>Prevalence</source>
        <translation>患病率</translation>
    </message>
    <message>
        <source>The share of the population that is affected.</source>
        <translation>人群中患病的比例。</translation>
    </message>
    <message>
        <source>Share exposed</source>
        <translation>暴露比例</translation>
    </message>
    <message>
        <source>Cases are taken from the unexposed, controls from the exposed.</source>
        <translation>病例取自未暴露者，对照取自暴露者。</translation>
    </message>
    <message>
        <source>Relative risk</source>
        <translation>相对风险</translation>
    </message>
    <message>
        <source>Of the exposed against the unexposed.</source>
        <translation>暴露者相对于未暴露者。</translation>
    </message>
    <message>
        <source>Its share of the liability&apos;s variance.</source>
        <translation>其占易患性方差的比例。</translation>
    </message>
    <message>
        <source>Exposure distribution</source>
        <translation>暴露的分布</translation>
    </message>
    <message>
        <source>The shape matters little when the areas are the same.</source>
        <translation>面积相同时，分布形状影响不大。</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>均匀</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>目标功效</translation>
    </message>
    <message>
        <source>Solves for the number of people, unless both cases and controls are given.</source>
        <translation>求所需人数，除非已同时给出病例数和对照数。</translation>
    </message>
    <message>
        <source>The inbreeding coefficient F. The allelic test is valid only at 0.</source>
        <translation>近交系数 F。等位基因检验仅在其为 0 时有效。</translation>
    </message>
    <message>
        <source>Linkage disequilibrium between the tested marker and the causal variant.</source>
        <translation>受检标记与致因变异之间的连锁不平衡。</translation>
    </message>
    <message>
        <source>Practically nobody qualifies for this design. Widen the areas, or lower the variances.</source>
        <translation>几乎没有人符合此设计。请扩大面积或降低方差。</translation>
    </message>
    <message>
        <source>Give both --cases and --controls, or neither and a target --power.</source>
        <translation>请同时给出 --cases 和 --controls，或都不给而给出目标 --power。</translation>
    </message>
    <message>
        <source>The cheapest area needs a target power, and the two-tail or the continuous-exposure design.</source>
        <translation>求最省钱的面积需要目标功效，以及双尾或连续暴露设计。</translation>
    </message>
    <message>
        <source>The name of a number above, such as freq, to compute a curve for.</source>
        <translation>上方某个数值的名称（如 freq），据此计算曲线。</translation>
    </message>
    <message>
        <source>The area that reaches the target power at the least cost.</source>
        <translation>以最低费用达到目标功效的面积。</translation>
    </message>
    <message>
        <source>Values of the curve</source>
        <translation>曲线的取值</translation>
    </message>
    <message>
        <source>Default: from a fifth of the present value to twice it.</source>
        <translation>默认：从当前值的五分之一到两倍。</translation>
    </message>
    <message>
        <source>The allelic test is not valid away from Hardy-Weinberg equilibrium. Use the trend test.</source>
        <translation>偏离哈迪-温伯格平衡时等位基因检验无效。请使用趋势检验。</translation>
    </message>
    <message>
        <source>No sample of up to %1 people reaches the target: the power stays near %2. Raise --vg.</source>
        <translation>至多 %1 人的样本都达不到目标：功效始终接近 %2。请提高 --vg。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of this design. Try freq, vg, dominance or upper-area.</source>
        <translation>“%1”不是此设计的数值。请尝试 freq、vg、dominance 或 upper-area。</translation>
    </message>
    <message>
        <source>The samples need more people than the cohort has. Make them smaller.</source>
        <translation>各样本所需人数超过队列人数。请将其缩小。</translation>
    </message>
    <message>
        <source>How many traits share the budget.</source>
        <translation>共用预算的性状个数。</translation>
    </message>
    <message>
        <source>Between any two of the traits.</source>
        <translation>任意两个性状之间。</translation>
    </message>
    <message>
        <source>How many to take from the upper tail of each trait.</source>
        <translation>从每个性状上尾选取的人数。</translation>
    </message>
    <message>
        <source>Effect on a second trait</source>
        <translation>对另一性状的效应</translation>
    </message>
    <message>
        <source>People in a simulated cohort</source>
        <translation>模拟队列的人数</translation>
    </message>
    <message>
        <source>%1 residual extremes match %2 random people.</source>
        <translation>%1 名残差极端者相当于 %2 名随机个体。</translation>
    </message>
    <message>
        <source>%1 trait extremes match %2 random people.</source>
        <translation>%1 名性状极端者相当于 %2 名随机个体。</translation>
    </message>
    <message>
        <source>%1 loses to random sampling: %2 people buy the power of %3 random ones.</source>
        <translation>%1 不如随机抽样：%2 人只相当于 %3 名随机个体的功效。</translation>
    </message>
    <message>
        <source>There are %1 allele frequencies for %2 groups (%3). Give one frequency, or one for each level of --groups.</source>
        <translation>%2 个组（%3）却有 %1 个等位基因频率。请给出一个频率，或为 --groups 的每个水平各给一个。</translation>
    </message>
    <message>
        <source>A described cohort takes one allele frequency, or two for the levels of its first binary covariate.</source>
        <translation>描述的队列接受一个等位基因频率，或对应其第一个二分类协变量两个水平的两个频率。</translation>
    </message>
    <message>
        <source>A number such as 0.05, or exome-wide (2.5e-6), or genome-wide (5e-8).</source>
        <translation>如 0.05 的数字，或 exome-wide（2.5e-6），或 genome-wide（5e-8）。</translation>
    </message>
    <message>
        <source>one test</source>
        <translation>单次检验</translation>
    </message>
    <message>
        <source>exome-wide</source>
        <translation>全外显子组</translation>
    </message>
    <message>
        <source>genome-wide</source>
        <translation>全基因组</translation>
    </message>
    <message>
        <source>One frequency, or one for each group.</source>
        <translation>一个频率，或每组一个。</translation>
    </message>
    <message>
        <source>Effect per allele</source>
        <translation>每等位基因效应</translation>
    </message>
    <message>
        <source>or variance explained</source>
        <translation>或解释的方差</translation>
    </message>
    <message>
        <source>People in the cohort</source>
        <translation>队列人数</translation>
    </message>
    <message>
        <source>The size of a cohort that has no data yet.</source>
        <translation>尚无数据的队列的大小。</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>残差标准差</translation>
    </message>
    <message>
        <source>The trait&apos;s spread once the covariates are allowed for.</source>
        <translation>校正协变量后性状的离散程度。</translation>
    </message>
    <message>
        <source>normal:SD:EFFECT or binary:P:EFFECT, one for each covariate.</source>
        <translation>normal:标准差:效应 或 binary:概率:效应，每个协变量一项。</translation>
    </message>
    <message>
        <source>The covariate &quot;%1&quot; cannot be read. Write normal:SD:EFFECT or binary:P:EFFECT.</source>
        <translation>无法读取协变量“%1”。请写 normal:标准差:效应 或 binary:概率:效应。</translation>
    </message>
    <message>
        <source>A described cohort takes at most six binary covariates. Describe the others as one normal covariate.</source>
        <translation>描述的队列至多有六个二分类协变量。请将其余的描述为一个正态协变量。</translation>
    </message>
    <message>
        <source>What it costs to recruit and measure one person.</source>
        <translation>招募并测量一人的费用。</translation>
    </message>
    <message>
        <source>What it costs to genotype one person.</source>
        <translation>对一人分型的费用。</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Variants in the gene</source>
        <translation>基因内变异数</translation>
    </message>
    <message>
        <source>How many rare variants a simulated gene has.</source>
        <translation>模拟基因所含的罕见变异数。</translation>
    </message>
    <message>
        <source>The share of the variants that affect the trait.</source>
        <translation>影响性状的变异所占比例。</translation>
    </message>
    <message>
        <source>The share of the causal variants that lower the trait.</source>
        <translation>致因变异中使性状降低者的比例。</translation>
    </message>
    <message>
        <source>A causal variant&apos;s effect is c × |log10 MAF|, in units of the trait.</source>
        <translation>致因变异的效应为 c × |log10 MAF|，以性状的单位计。</translation>
    </message>
    <message>
        <source>Genes from a genotype file</source>
        <translation>取自基因型文件的基因</translation>
    </message>
    <message>
        <source>Resamples genes from these genotypes, in place of a simulated frequency spectrum.</source>
        <translation>从这些基因型中重抽基因，代替模拟的频谱。</translation>
    </message>
    <message>
        <source>%1 has only %2 variants with a frequency up to %3. Use smaller genes, or raise --max-maf.</source>
        <translation>%1 中频率不超过 %3 的变异只有 %2 个。请使用更小的基因，或提高 --max-maf。</translation>
    </message>
    <message>
        <source>%1 is not a chunk. Merge only the tables that --chunk wrote.</source>
        <translation>%1 不是分块。只能合并由 --chunk 写出的表。</translation>
    </message>
    <message>
        <source>Name the tables of results.</source>
        <translation>请指定结果表。</translation>
    </message>
    <message>
        <source>Chunk %1 is given twice, as %2 and %3. Name each chunk once.</source>
        <translation>分块 %1 给出了两次：%2 和 %3。每个分块只应给出一次。</translation>
    </message>
    <message>
        <source>Of %1 chunks, these are missing: %2. Run them and merge again.</source>
        <translation>%1 个分块中缺少：%2。请运行后再合并。</translation>
    </message>
    <message>
        <source>%1 is named twice, which would count its people twice. Name each table once.</source>
        <translation>%1 被指定了两次，会重复计算其中的人。每个表只应指定一次。</translation>
    </message>
    <message>
        <source>%1: %2 variants, %3 with their alleles swapped.</source>
        <translation>%1：%2 个变异，其中 %3 个对调了等位基因。</translation>
    </message>
    <message>
        <source>No table has a result for the variant &quot;%1&quot;. Check its ID.</source>
        <translation>没有任何表含变异“%1”的结果。请检查其 ID。</translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>%1, line %2: the row is cut short, or its p-value cannot be read. Run the analysis again.</source>
        <translation>%1 第 %2 行：该行不完整，或其 p 值无法读取。请重新运行分析。</translation>
    </message>
    <message>
        <source>Simulated studies</source>
        <translation>模拟研究次数</translation>
    </message>
    <message>
        <source>Each one selects and tests as a real study would.</source>
        <translation>每次都像真实研究一样选样和检验。</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Cohort table</source>
        <translation>队列表</translation>
    </message>
    <message>
        <source>One row per person: CSV, TSV, .xlsx, SPSS, Stata or SAS.</source>
        <translation>每人一行：CSV、TSV、.xlsx、SPSS、Stata 或 SAS。</translation>
    </message>
    <message>
        <source>Further tables with more columns for the same people.</source>
        <translation>含同一批人更多列的其他表。</translation>
    </message>
    <message>
        <source>One number or several. Leave it out to solve for it.</source>
        <translation>一个或多个数字。留空则求解该值。</translation>
    </message>
    <message>
        <source>as designed</source>
        <translation>同设计</translation>
    </message>
    <message>
        <source>Solves for the number of people, or, when that is given, for the smallest effect.</source>
        <translation>求所需人数；若已给出人数，则求最小效应。</translation>
    </message>
    <message>
        <source>Share from the lower tail</source>
        <translation>下尾所占比例</translation>
    </message>
    <message>
        <source>Best split</source>
        <translation>最佳分配</translation>
    </message>
    <message>
        <source>Divides the people between the tails for the most power, which matters for a skewed trait.</source>
        <translation>在两尾间分配人数以获得最大功效，这对偏态性状很重要。</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Finds the most power for this sum. Leave it out to find the least cost for the target power.</source>
        <translation>求此金额下的最大功效。留空则求达到目标功效的最低费用。</translation>
    </message>
    <message>
        <source>Tables to combine</source>
        <translation>要合并的表</translation>
    </message>
    <message>
        <source>One scan table for each cohort.</source>
        <translation>每个队列一个扫描结果表。</translation>
    </message>
    <message>
        <source>%1 was saved by Tailwise %2 in format version %3, which is newer than this release reads (%4). Update Tailwise.</source>
        <translation>%1 由 Tailwise %2 以格式版本 %3 保存，比本版本可读的（%4）更新。请更新 Tailwise。</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not the kind of file that its name says. Use another copy.</source>
        <translation>%1 已损坏，或与文件名所示类型不符。请使用其他副本。</translation>
    </message>
    <message>
        <source>The study&apos;s results could not be opened. %1</source>
        <translation>无法打开研究的结果。%1</translation>
    </message>
    <message>
        <source>%1 is larger than the limit: %2 GB unpacked, and %3 times its packed size. Keep only the columns you need.</source>
        <translation>%1 超过上限：解压后 %2 GB，且不超过压缩大小的 %3 倍。请只保留所需的列。</translation>
    </message>
    <message>
        <source>%1 could not be packed: a part exceeds the limit of %2 GB. Keep only the columns you need.</source>
        <translation>无法打包 %1：某部分超过 %2 GB 的上限。请只保留所需的列。</translation>
    </message>
    <message>
        <source>%1, line %2: the table exceeds the limits of %3 rows, %4 columns or %5 cells. Keep only what you need.</source>
        <translation>%1 第 %2 行：表超过 %3 行、%4 列或 %5 个单元格的上限。请只保留所需内容。</translation>
    </message>
    <message>
        <source>%1 holds no table. Choose a file with a header and one row per person.</source>
        <translation>%1 不含表格。请选择有表头且每人一行的文件。</translation>
    </message>
    <message>
        <source>%1: skipped the lines above the header, which is on line %2.</source>
        <translation>%1：已跳过表头（第 %2 行）之上的行。</translation>
    </message>
    <message>
        <source>%1, line %2: the row has %3 cells, but the header has %4. Correct the row, quote text that holds the separator, or choose the separator (--separator).</source>
        <translation>%1 第 %2 行：该行有 %3 个单元格，而表头有 %4 个。请更正该行、给含分隔符的文本加引号，或选择分隔符（--separator）。</translation>
    </message>
    <message>
        <source>%1: skipped empty rows (%2) and empty columns (%3).</source>
        <translation>%1：已跳过空行（%2）和空列（%3）。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; is not a number like the others. Correct the cell, declare it a missing-value code (--missing), or declare the column categorical (--categorical).</source>
        <translation>%1：“%3”列中的“%2”不像其他值那样是数字。请更正该单元格、将其声明为缺失码（--missing），或将该列声明为分类变量（--categorical）。</translation>
    </message>
    <message>
        <source>%1: the comma of &quot;%2&quot; in the column &quot;%3&quot; could mark decimals or thousands. Choose the decimal mark (--decimal).</source>
        <translation>%1：“%3”列中“%2”的逗号既可能是小数点也可能是千位分隔符。请选择小数符号（--decimal）。</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; needs a whole number, not &quot;%3&quot;. Correct the cell.</source>
        <translation>%1：“%2”列需要整数，而不是“%3”。请更正该单元格。</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Try UTF-8, UTF-16 or Windows-1252.</source>
        <translation>未知编码“%1”。请尝试 UTF-8、UTF-16 或 Windows-1252。</translation>
    </message>
    <message>
        <source>%1 is not a table that can be read. Save it as CSV, TSV, .xlsx, or an SPSS, Stata or SAS file.</source>
        <translation>%1 不是可读取的表。请另存为 CSV、TSV、.xlsx，或 SPSS、Stata、SAS 文件。</translation>
    </message>
    <message>
        <source>%1, line %2: the text is not valid %3. Choose the encoding (--encoding), or save the file as UTF-8.</source>
        <translation>%1 第 %2 行：文本不是有效的 %3。请选择编码（--encoding），或将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made (%2). Choose another place.</source>
        <translation>无法创建文件夹 %1（%2）。请选择其他位置。</translation>
    </message>
    <message>
        <source>There is no file %1. Check its name and folder.</source>
        <translation>没有文件 %1。请检查名称和文件夹。</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a file in it.</source>
        <translation>%1 是文件夹。请选择其中的文件。</translation>
    </message>
    <message>
        <source>%1 cannot be read. Check its permissions.</source>
        <translation>无法读取 %1。请检查权限。</translation>
    </message>
    <message>
        <source>%1 is also an input or another output, and would be overwritten. Choose another name.</source>
        <translation>%1 同时是输入或另一个输出，会被覆盖。请选择其他名称。</translation>
    </message>
    <message>
        <source>%1 could not be written (%2). Choose a folder that exists, is writable and has room. Any earlier file is unchanged.</source>
        <translation>无法写入 %1（%2）。请选择存在、可写且有空间的文件夹。原有文件未被改动。</translation>
    </message>
    <message>
        <source>%1: the ID column &quot;%2&quot; is empty. Fill in the ID or remove the row.</source>
        <translation>%1：ID 列“%2”为空。请填写 ID 或删除该行。</translation>
    </message>
    <message>
        <source>People with no row in %1: %2 (%3).</source>
        <translation>在 %1 中没有记录的人：%2（%3）。</translation>
    </message>
    <message>
        <source>Both tables have a column &quot;%1&quot;. The one from %2 is now called &quot;%3&quot;.</source>
        <translation>两个表都有“%1”列。来自 %2 的那列现名为“%3”。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>The name or number of a workbook&apos;s sheet. Default: the first with data.</source>
        <translation>工作表的名称或序号。默认：第一个有数据的。</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>What stands between the cells of a text file.</source>
        <translation>文本文件中单元格之间的字符。</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数符号</translation>
    </message>
    <message>
        <source>Settles numbers such as 1,234 that can be read in two ways.</source>
        <translation>确定 1,234 这类有两种读法的数字。</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>句点</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>表头所在行</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Such as UTF-8 or Windows-1252. Default: detected.</source>
        <translation>如 UTF-8 或 Windows-1252。默认：自动检测。</translation>
    </message>
    <message>
        <source>%1 is an old or password-protected Excel file. Save it as an unprotected .xlsx or as CSV.</source>
        <translation>%1 是旧版或受密码保护的 Excel 文件。请另存为无保护的 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 needs a column headed IID or ID. Add that heading above the IDs.</source>
        <translation>%1 需要标题为 IID 或 ID 的列。请在 ID 上方添加该标题。</translation>
    </message>
    <message>
        <source>Only some values of &quot;%1&quot; have labels (%2), so it keeps its numbers. If these mean &quot;missing&quot;, declare them (--missing).</source>
        <translation>“%1”只有部分值有标签（%2），因此保留数字。若这些值表示“缺失”，请加以声明（--missing）。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds more than 4 GB of text. Leave it out of the file.</source>
        <translation>“%1”列的文本超过 4 GB。请将其从文件中去掉。</translation>
    </message>
    <message>
        <source>%1 has more than one column that matches &quot;%2&quot; (&quot;%3&quot; and &quot;%4&quot;). Rename one of them.</source>
        <translation>%1 中与“%2”匹配的列不止一个（“%3”和“%4”）。请重命名其一。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest names are: %3.</source>
        <translation>%1 没有“%2”列。最接近的名称是：%3。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1 第 %2 行</translation>
    </message>
    <message>
        <source>%1, line %2: a double quote is opened and never closed. Close or remove it.</source>
        <translation>%1 第 %2 行：双引号未闭合。请补全或删除。</translation>
    </message>
    <message>
        <source>%1 is not UTF-8 and was read as %2. If letters look wrong, choose the encoding (--encoding).</source>
        <translation>%1 不是 UTF-8，已按 %2 读取。若文字显示有误，请选择编码（--encoding）。</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Choose one of: %3.</source>
        <translation>%1 没有工作表“%2”。请从以下选择：%3。</translation>
    </message>
    <message>
        <source>%1: read the sheet &quot;%2&quot;, one of: %3. Choose another with --sheet.</source>
        <translation>%1：已读取工作表“%2”（共有：%3）。可用 --sheet 选择其他工作表。</translation>
    </message>
    <message>
        <source>%1: a workbook holds at most %2 rows. Write a .tsv or .csv file instead.</source>
        <translation>%1：工作簿至多容纳 %2 行。请改写为 .tsv 或 .csv 文件。</translation>
    </message>
    <message>
        <source>%1 holds names that a spreadsheet would take for formulas (%2). For a spreadsheet, export .xlsx, where they stay text.</source>
        <translation>%1 含有会被电子表格当作公式的名称（%2）。若要用于电子表格，请导出 .xlsx，其中它们保持为文本。</translation>
    </message>
    <message>
        <source>There are no genotypes at %1. If they have moved, choose them again (--genotypes).</source>
        <translation>%1 处没有基因型文件。若已移动，请重新选择（--genotypes）。</translation>
    </message>
    <message>
        <source>A model of --expensive columns is one fit and has no chunks.</source>
        <translation>--expensive 列的模型只是一次拟合，不能分块。</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>What the cluster runs, with the study&apos;s settings.</source>
        <translation>集群按研究的设置运行的内容。</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>基因</translation>
    </message>
    <message>
        <source>Exact tests</source>
        <translation>精确检验</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>效应估计</translation>
    </message>
    <message>
        <source>How many jobs the work is split into.</source>
        <translation>工作被分成的作业数。</translation>
    </message>
    <message>
        <source>The workflow is in %1. Run it there with &quot;snakemake --profile slurm&quot;; the genotypes must stay at the same relative path.</source>
        <translation>工作流位于 %1。请在该处运行“snakemake --profile slurm”；基因型文件须保持相同的相对路径。</translation>
    </message>
    <message>
        <source>How many people to simulate.</source>
        <translation>模拟的人数。</translation>
    </message>
    <message>
        <source>How many variants to simulate.</source>
        <translation>模拟的变异数。</translation>
    </message>
    <message>
        <source>Only a case-cohort design has a summary and an overlap of its plan.</source>
        <translation>只有病例-队列设计才有方案的汇总和重叠表。</translation>
    </message>
    <message>
        <source>The %1 people with the lowest and the %2 with the highest residuals were selected for genotyping (Bjørnland et al., Statistics in Medicine 2018).</source>
        <translation>选取残差最低的 %1 人和最高的 %2 人进行基因分型（Bjørnland 等，Statistics in Medicine 2018）。</translation>
    </message>
    <message>
        <source>The %1 people with the lowest and the %2 with the highest values of the trait were selected for genotyping.</source>
        <translation>选取性状值最低的 %1 人和最高的 %2 人进行基因分型。</translation>
    </message>
    <message>
        <source>The %1 people below and the %2 above their individual thresholds were selected for genotyping.</source>
        <translation>选取低于个体阈值的 %1 人和高于个体阈值的 %2 人进行基因分型。</translation>
    </message>
    <message>
        <source>A random reference sample of %1 people, and %2 more from the tails of the traits in the plan, were selected for genotyping in a case-cohort design.</source>
        <translation>按病例-队列设计，选取 %1 人的随机参照样本，另从方案中各性状的尾部选取 %2 人进行基因分型。</translation>
    </message>
    <message>
        <source>PLINK keep list</source>
        <translation>PLINK 保留名单</translation>
    </message>
    <message>
        <source>For plink --keep.</source>
        <translation>用于 plink --keep。</translation>
    </message>
    <message>
        <source>Family ID 0 in the keep list</source>
        <translation>保留名单中家系 ID 为 0</translation>
    </message>
    <message>
        <source>For genotypes without family IDs, such as PLINK 2 imports from a VCF.</source>
        <translation>用于没有家系 ID 的基因型，如 PLINK 2 从 VCF 导入的。</translation>
    </message>
    <message>
        <source>bcftools sample list</source>
        <translation>bcftools 样本名单</translation>
    </message>
    <message>
        <source>For bcftools view -S.</source>
        <translation>用于 bcftools view -S。</translation>
    </message>
    <message>
        <source>Reserve list</source>
        <translation>候补名单</translation>
    </message>
    <message>
        <source>Ranked stand-ins for failed samples.</source>
        <translation>用于替换失败样本的有序候补。</translation>
    </message>
    <message>
        <source>Plate manifest</source>
        <translation>排板清单</translation>
    </message>
    <message>
        <source>PLATE WELL IID GROUP, balanced across plates.</source>
        <translation>PLATE WELL IID GROUP，板间已平衡。</translation>
    </message>
    <message>
        <source>Blinded manifest</source>
        <translation>盲态清单</translation>
    </message>
    <message>
        <source>The plate manifest without trait or tail.</source>
        <translation>不含性状和尾部信息的排板清单。</translation>
    </message>
    <message>
        <source>People left out</source>
        <translation>被排除的人</translation>
    </message>
    <message>
        <source>Everyone outside the model, with the reason.</source>
        <translation>未进入模型的所有人及其原因。</translation>
    </message>
    <message>
        <source>Plan summary</source>
        <translation>方案汇总</translation>
    </message>
    <message>
        <source>Design N, achieved N and threshold for each row of a plan.</source>
        <translation>方案每行的设计人数、实际人数和阈值。</translation>
    </message>
    <message>
        <source>Plan overlap</source>
        <translation>方案重叠</translation>
    </message>
    <message>
        <source>How many people are extreme for each pair of a plan&apos;s rows.</source>
        <translation>方案中每两行共同的极端者人数。</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>打包文件</translation>
    </message>
    <message>
        <source>A zip with all lists and a report.</source>
        <translation>含全部名单和一份报告的 zip。</translation>
    </message>
    <message>
        <source>Choose a design that selects people (--design).</source>
        <translation>请选择会选样的设计（--design）。</translation>
    </message>
    <message>
        <source>The trait %1 was available, with all covariates, for %2 people.</source>
        <translation>共 %2 人具有性状 %1 及全部协变量。</translation>
    </message>
    <message>
        <source>It was log-transformed.</source>
        <translation>性状经对数变换。</translation>
    </message>
    <message>
        <source>It was transformed to normal scores by rank.</source>
        <translation>性状按秩变换为正态得分。</translation>
    </message>
    <message>
        <source>It was standardised within each level of %1.</source>
        <translation>性状在 %1 的每个水平内标准化。</translation>
    </message>
    <message>
        <source>It was adjusted for %1 by least squares (R² = %2).</source>
        <translation>用最小二乘法校正了 %1（R² = %2）。</translation>
    </message>
    <message>
        <source>People with a residual beyond %1 SD were left out.</source>
        <translation>残差超过 %1 个标准差者被排除。</translation>
    </message>
    <message>
        <source>Selection was stratified by %1.</source>
        <translation>选样按 %1 分层。</translation>
    </message>
    <message>
        <source>No two selected people have a kinship above %1.</source>
        <translation>任意两名入选者的亲缘系数均不高于 %1。</translation>
    </message>
    <message>
        <source>The selection was made with Tailwise %1 (seed %2).</source>
        <translation>选样使用 Tailwise %1 完成（随机种子 %2）。</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>SHA-256 of %1</source>
        <translation>%1 的 SHA-256</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>%1 does not reach the target with any number of people.</source>
        <translation>无论多少人，%1 都达不到目标。</translation>
    </message>
    <message>
        <source>%1: the test could not be done in %2 of %3 simulated studies, which count as not significant.</source>
        <translation>%1：%3 次模拟研究中有 %2 次无法检验，按不显著计。</translation>
    </message>
    <message>
        <source>With no effect, the rates are type-1 errors.</source>
        <translation>没有效应时，这些比率即第一类错误率。</translation>
    </message>
    <message>
        <source>No cohort of any size reaches the target. Choose an effect other than 0.</source>
        <translation>任何规模的队列都达不到目标。请选择不为 0 的效应。</translation>
    </message>
    <message>
        <source>Simulating the study&apos;s plan on %1 people of the cohort.</source>
        <translation>在队列的 %1 人中模拟研究方案。</translation>
    </message>
    <message>
        <source>Simulating %1 described traits with SD 1 in %2 people.</source>
        <translation>在 %2 人中模拟 %1 个标准差为 1 的性状。</translation>
    </message>
    <message>
        <source>Both designs genotype %1 people in all. Separate tails give each trait %2 of them.</source>
        <translation>两种设计都共分型 %1 人。各自取尾时每个性状分得其中 %2 人。</translation>
    </message>
    <message>
        <source>Choose the cohort table (--cohort), or a study (--study).</source>
        <translation>请选择队列表（--cohort）或研究（--study）。</translation>
    </message>
    <message>
        <source>%1 has no ending for a picture. End the name in .png, .svg or .pdf.</source>
        <translation>%1 没有图片扩展名。请以 .png、.svg 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>%1 has no p-values to plot. Its NOTE column says why.</source>
        <translation>%1 没有可绘制的 p 值。原因见 NOTE 列。</translation>
    </message>
    <message>
        <source>%1 has no results in %2. Choose another region.</source>
        <translation>%1 在 %2 内没有结果。请选择其他区域。</translation>
    </message>
    <message>
        <source>%1 has no position. Choose another variant.</source>
        <translation>%1 没有位置。请选择其他变异。</translation>
    </message>
    <message>
        <source>The table of results</source>
        <translation>结果表</translation>
    </message>
    <message>
        <source>There is not enough memory. Use a smaller input, or a larger computer.</source>
        <translation>内存不足。请使用更小的输入或更大的计算机。</translation>
    </message>
    <message>
        <source>The list is locked because it has gone to the lab. Unlock it on the Design page to change it.</source>
        <translation>名单已交给实验室，因此被锁定。如需更改，请在“设计”页解锁。</translation>
    </message>
    <message>
        <source>This command needs the study&apos;s own list or plan. Save the study first.</source>
        <translation>此命令需要研究自身的名单或方案。请先保存研究。</translation>
    </message>
    <message>
        <source>The Power page has a tab of its own for this design.</source>
        <translation>“功效”页有此设计专用的标签页。</translation>
    </message>
    <message>
        <source>Mark the failed samples in the list first.</source>
        <translation>请先在名单中标出失败的样本。</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Click a point of a curve to adopt that design.</source>
        <translation>单击曲线上的点即可采用该设计。</translation>
    </message>
    <message>
        <source>Power by people genotyped</source>
        <translation>功效随分型人数</translation>
    </message>
    <message>
        <source>Power by effect</source>
        <translation>功效随效应</translation>
    </message>
    <message>
        <source>Power by allele frequency</source>
        <translation>功效随等位基因频率</translation>
    </message>
    <message>
        <source>Standard error by people genotyped</source>
        <translation>标准误随分型人数</translation>
    </message>
    <message>
        <source>Show all tests</source>
        <translation>显示所有检验</translation>
    </message>
    <message>
        <source>Otherwise each design is shown with its usual test.</source>
        <translation>否则每种设计只显示其常用检验。</translation>
    </message>
    <message>
        <source>Press Simulate to compare one case-cohort sample for all traits with separate tails for each.</source>
        <translation>按“模拟”，比较所有性状共用一个病例-队列样本与各自取尾。</translation>
    </message>
    <message>
        <source>Choose the tables to combine first.</source>
        <translation>请先选择要合并的表。</translation>
    </message>
    <message>
        <source>A command plots a file. Save the table of results first.</source>
        <translation>命令需要从文件绘图。请先保存结果表。</translation>
    </message>
    <message>
        <source>This tab has no plot. Choose another one.</source>
        <translation>此标签页没有图。请选择其他标签页。</translation>
    </message>
    <message>
        <source>no calls in one group</source>
        <translation>某一组没有检出</translation>
    </message>
    <message>
        <source>no calls</source>
        <translation>没有检出</translation>
    </message>
    <message>
        <source>monomorphic among the analysed</source>
        <translation>在受分析者中为单态</translation>
    </message>
    <message>
        <source>few carriers: use an exact test</source>
        <translation>携带者少：请用精确检验</translation>
    </message>
    <message>
        <source>no variants in the genotypes</source>
        <translation>基因型文件中没有其变异</translation>
    </message>
    <message>
        <source>no variant varies and passes the filters</source>
        <translation>没有既有变化又通过过滤的变异</translation>
    </message>
    <message>
        <source>too many variants: split the set</source>
        <translation>变异过多：请拆分变异集</translation>
    </message>
    <message>
        <source>explained by the covariates</source>
        <translation>可由协变量解释</translation>
    </message>
    <message>
        <source>the null model with this variant does not converge</source>
        <translation>含此变异的零模型不收敛</translation>
    </message>
    <message>
        <source>constant among the measured</source>
        <translation>在已测量者中为常数</translation>
    </message>
    <message>
        <source>no carriers or no calls in one group</source>
        <translation>没有携带者，或某一组没有检出</translation>
    </message>
    <message>
        <source>too many tables to enumerate</source>
        <translation>需枚举的表过多</translation>
    </message>
    <message>
        <source>no study has a result</source>
        <translation>没有任何研究有结果</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, only one person has each of these values: %2. Such a person&apos;s residual is 0. Check the spelling, or merge them with another value.</source>
        <translation>在“%1”列中，以下各值都只有一人：%2。这样的人残差为 0。请检查拼写，或将其与其他值合并。</translation>
    </message>
    <message>
        <source>Hardly anyone in one group is expected to have a genotype, so the genotypic and allelic power may be far off. Rely on the trend test.</source>
        <translation>某一组中预计几乎无人具有某种基因型，因此基因型检验和等位基因检验的功效可能偏差很大。请以趋势检验为准。</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>下尾</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>上尾</translation>
    </message>
    <message>
        <source>random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>参照</translation>
    </message>
    <message>
        <source>case</source>
        <translation>病例</translation>
    </message>
    <message>
        <source>control</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>The robust test has nothing to go on, because the covariates explain the trait among the analysed people. The %1 test is used in its place.</source>
        <translation>在受分析者中协变量已完全解释性状，稳健检验无从进行。改用 %1 检验。</translation>
    </message>
    <message>
        <source>The genotyped people are more extreme than the cohort, so the %1 test, which assumes a random sample, is not valid. Give the design that was used, or use the robust test.</source>
        <translation>已分型者比整个队列更极端，因此假定随机样本的 %1 检验无效。请给出实际使用的设计，或使用稳健检验。</translation>
    </message>
    <message>
        <source>The all-case test lets allele frequencies differ only between its groups. A continuous covariate that is related to the genotype, as ancestry is, confounds it and gives false discoveries. Here that could be: %1. The robust test allows for it (--test robust).</source>
        <translation>全队列检验只允许等位基因频率在各组之间不同。与基因型相关的连续协变量（如祖源）会造成混杂并产生假阳性。此处可能是：%1。稳健检验可对此进行校正（--test robust）。</translation>
    </message>
    <message>
        <source>Relatives and ancestry are allowed for, so the likely cause is a trait that many variants affect. To rule out lab errors, run the genotype checks (tailwise qc).</source>
        <translation>亲缘关系和祖源已校正，因此原因很可能是该性状受许多变异影响。要排除实验室错误，请运行基因型检查（tailwise qc）。</translation>
    </message>
    <message>
        <source>Relatives or ancestry may be the cause, unless these variants were chosen for their effect. Give genotypes from the whole genome (--genotypes), or components from elsewhere (--sample-covariates).</source>
        <translation>除非这些变异是因其效应而入选的，否则原因可能是亲缘关系或祖源。请提供全基因组的基因型（--genotypes），或来自其他来源的主成分（--sample-covariates）。</translation>
    </message>
    <message>
        <source>The likely cause is ancestry or relatives. Set &quot;Relatives and ancestry&quot; to principal components (--structure components).</source>
        <translation>原因很可能是祖源或亲缘关系。请将“亲缘关系和祖源”设为主成分（--structure components）。</translation>
    </message>
    <message>
        <source>The likely cause is relatives, or a trait that many variants affect. Run the genotype checks (tailwise qc), and leave out one of each pair of relatives (--leave-out).</source>
        <translation>原因很可能是亲缘关系，或该性状受许多变异影响。请运行基因型检查（tailwise qc），并从每对亲属中排除一人（--leave-out）。</translation>
    </message>
    <message>
        <source>The likely cause is relatives, ancestry or a trait that is not normal, none of which the %1 test fully allows for. Set &quot;Test&quot; to robust (--test robust).</source>
        <translation>原因很可能是亲缘关系、祖源或性状非正态，%1 检验对这些都不能完全校正。请将“检验”设为稳健（--test robust）。</translation>
    </message>
    <message>
        <source>The likely cause is relatives or ancestry, which were ignored. Set &quot;Relatives and ancestry&quot; to decide from the genotypes (--structure auto).</source>
        <translation>原因很可能是被忽略的亲缘关系或祖源。请将“亲缘关系和祖源”设为根据基因型判断（--structure auto）。</translation>
    </message>
    <message>
        <source>The likely cause is relatives or finer ancestry than the components show, or else a trait that many variants affect. Set &quot;Relatives and ancestry&quot; to the mixed model (--structure mixed).</source>
        <translation>原因很可能是亲缘关系、主成分未能反映的细微祖源差异，或该性状受许多变异影响。请将“亲缘关系和祖源”设为混合模型（--structure mixed）。</translation>
    </message>
    <message>
        <source>There are too few common variants for a genomic control λ.</source>
        <translation>常见变异太少，无法计算基因组控制 λ。</translation>
    </message>
    <message>
        <source>Genomic control λ is %1, well above 1. %2</source>
        <translation>基因组控制 λ 为 %1，明显大于 1。%2</translation>
    </message>
    <message>
        <source>Relatives, ancestry or batches may inflate the p-values, and so does a trait that many variants affect. The robust test allows for the first two (--test robust).</source>
        <translation>亲缘关系、祖源或批次可能使显著性虚高，受许多变异影响的性状也会如此。稳健检验可校正前两者（--test robust）。</translation>
    </message>
    <message>
        <source>In the mixed model, kinship accounts for %1% of the variance among the analysed people.</source>
        <translation>在混合模型中，亲缘关系解释了受分析者方差的 %1%。</translation>
    </message>
    <message>
        <source>Nearly all common variants lie on one chromosome, which therefore stays in the mixed model. That costs power: give the genotypes of all chromosomes (--genotypes).</source>
        <translation>几乎所有常见变异都位于同一条染色体上，因此该染色体保留在混合模型中。这会损失功效：请提供所有染色体的基因型（--genotypes）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not vary among the analysed people. Choose another column (--interaction).</source>
        <translation>“%1”在受分析者中没有变化。请选择其他列（--interaction）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two values, so BETA is the log odds ratio of the higher one.</source>
        <translation>“%1”只有两个取值，因此 BETA 是较大取值的对数比值比。</translation>
    </message>
    <message>
        <source>Variants with fewer than %1 copies of the minor allele: %2. Their asymptotic p-values are doubtful. Use the robust test (--test robust), the exact AU likelihood-ratio test (tailwise exact) or a gene-level test (tailwise sets).</source>
        <translation>次要等位基因少于 %1 个拷贝的变异：%2。其渐近 p 值不可靠。请使用稳健检验（--test robust）、精确 AU 似然比检验（tailwise exact）或基因水平检验（tailwise sets）。</translation>
    </message>
    <message>
        <source>Sets need a score test without an interaction: robust, linear, residual, complete-case, all-case, binary or weighted.</source>
        <translation>变异集需要不含交互作用的得分检验：稳健、线性、残差、完整个案、全队列、二分类或加权。</translation>
    </message>
    <message>
        <source>Components cannot be used while the structure is ignored. Leave out --components or --structure.</source>
        <translation>忽略群体结构时不能使用主成分。请去掉 --components 或 --structure。</translation>
    </message>
    <message>
        <source>The %1 test has no mixed model for this analysis. Use --test robust, or --structure components.</source>
        <translation>%1 检验在此分析中没有混合模型。请使用 --test robust 或 --structure components。</translation>
    </message>
    <message>
        <source>so a mixed model is used, without the tested chromosome</source>
        <translation>因此使用混合模型，并排除被检验的染色体</translation>
    </message>
    <message>
        <source>so a mixed model is used, without the tested chromosome (components as covariates: %1)</source>
        <translation>因此使用混合模型，并排除被检验的染色体（作为协变量的主成分：%1）</translation>
    </message>
    <message>
        <source>so the test is not adjusted</source>
        <translation>因此检验未作校正</translation>
    </message>
    <message>
        <source>so one component is a covariate</source>
        <translation>因此以一个主成分作为协变量</translation>
    </message>
    <message>
        <source>so %1 components are covariates</source>
        <translation>因此以 %1 个主成分作为协变量</translation>
    </message>
    <message>
        <source>%1 people and %2 common variants on the autosomes give only %3 components. Ask for fewer (--components), or ignore the structure (--structure none).</source>
        <translation>%1 人和常染色体上的 %2 个常见变异只能得到 %3 个主成分。请减少主成分数（--components），或忽略群体结构（--structure none）。</translation>
    </message>
    <message>
        <source>The adjustment for relatives and ancestry rests on few independent variants (common variants: %1). It may remove true signals and leave false ones.</source>
        <translation>对亲缘关系和祖源的校正只依据少量独立变异（常见变异：%1）。这可能消除真实信号而留下虚假信号。</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1，%2。</translation>
    </message>
    <message>
        <source>Relatives may inflate the p-values. Leave out one of each pair that &quot;tailwise qc&quot; lists (--leave-out).</source>
        <translation>亲属可能使显著性虚高。请从“tailwise qc”列出的每对中排除一人（--leave-out）。</translation>
    </message>
    <message>
        <source>Relatives may inflate the p-values. The robust test allows for them with a mixed model (--test robust --structure mixed).</source>
        <translation>亲属可能使显著性虚高。稳健检验可用混合模型进行校正（--test robust --structure mixed）。</translation>
    </message>
    <message>
        <source>Ancestry may inflate the p-values. The robust test allows for it (--test robust).</source>
        <translation>祖源可能使显著性虚高。稳健检验可对此进行校正（--test robust）。</translation>
    </message>
    <message>
        <source>Relatives and ancestry</source>
        <translation>亲缘关系和祖源</translation>
    </message>
    <message>
        <source>Decide from the genotypes</source>
        <translation>根据基因型判断</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>主成分</translation>
    </message>
    <message>
        <source>Mixed model</source>
        <translation>混合模型</translation>
    </message>
    <message>
        <source>Number of components</source>
        <translation>主成分个数</translation>
    </message>
    <message>
        <source>Principal components to use as covariates. Default: 10 if components are chosen, and otherwise those that reflect ancestry.</source>
        <translation>用作协变量的主成分。默认：选择主成分时为 10 个，否则为反映祖源的那些。</translation>
    </message>
    <message>
        <source>The %1 test is not valid for this design: selecting on the trait bends its relation to the covariates, and the effects are inflated. Use the robust test.</source>
        <translation>%1 检验对该设计无效：按性状选择会扭曲性状与协变量的关系，效应会被夸大。请使用稳健检验。</translation>
    </message>
    <message>
        <source>Under this design the %1 test has valid p-values, but its effects are inflated by the selection. The robust and the complete-case test correct them.</source>
        <translation>在该设计下 %1 检验的 p 值有效，但效应因选择而被夸大。稳健检验和完整个案检验可以校正。</translation>
    </message>
    <message>
        <source>Robust</source>
        <translation>稳健</translation>
    </message>
    <message>
        <source>The %1 test cannot take --sample-covariates, --interaction or --structure, which are unknown for people without genotypes. Use --test robust.</source>
        <translation>%1 检验不能使用 --sample-covariates、--interaction 或 --structure，因为未分型者没有这些信息。请使用 --test robust。</translation>
    </message>
    <message>
        <source>The sieve test cannot allow for relatives or ancestry (--structure). Use --test robust.</source>
        <translation>筛法检验不能校正亲缘关系或祖源（--structure）。请使用 --test robust。</translation>
    </message>
    <message>
        <source>%1 has nobody with the ID &quot;%2&quot;. Correct the people to leave out (--leave-out).</source>
        <translation>%1 中没有 ID 为“%2”的人。请更正要排除的人（--leave-out）。</translation>
    </message>
    <message>
        <source>Left out of the analysis as asked: %1 (%2).</source>
        <translation>按要求从分析中排除：%1（%2）。</translation>
    </message>
    <message>
        <source>IDs whose genotypes are not used, such as samples that failed the checks.</source>
        <translation>不使用其基因型的 ID，例如未通过检查的样本。</translation>
    </message>
    <message>
        <source>Flagged for %1: %2 (%3).</source>
        <translation>因%1被标记：%2（%3）。</translation>
    </message>
    <message>
        <source>Nobody is flagged.</source>
        <translation>没有人被标记。</translation>
    </message>
    <message>
        <source>Variants checked: %1.</source>
        <translation>已检查的变异：%1。</translation>
    </message>
    <message>
        <source>Variants called in under %1% of the people: %2. A least call rate skips them (--min-call-rate).</source>
        <translation>检出比例低于 %1% 的变异：%2。设置最低检出率可跳过它们（--min-call-rate）。</translation>
    </message>
    <message>
        <source>Variants out of Hardy-Weinberg equilibrium: %1. They stay in, since selection disturbs it near a true signal.</source>
        <translation>偏离 Hardy-Weinberg 平衡的变异：%1。它们予以保留，因为选择本身会在真实信号附近打破平衡。</translation>
    </message>
    <message>
        <source>Variants with more missing calls in one tail than in the other: %1. Confirm any hit among them.</source>
        <translation>一侧尾部的缺失多于另一侧的变异：%1。其中的任何阳性结果都需确认。</translation>
    </message>
    <message>
        <source>Recorded sex</source>
        <translation>记录的性别</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>重复样本</translation>
    </message>
    <message>
        <source>first degree</source>
        <translation>一级亲属</translation>
    </message>
    <message>
        <source>second degree</source>
        <translation>二级亲属</translation>
    </message>
    <message>
        <source>third degree</source>
        <translation>三级亲属</translation>
    </message>
    <message>
        <source>doubtful: high heterozygosity</source>
        <translation>存疑：杂合度高</translation>
    </message>
    <message>
        <source>low call rate</source>
        <translation>检出率低</translation>
    </message>
    <message>
        <source>high heterozygosity</source>
        <translation>杂合度高</translation>
    </message>
    <message>
        <source>low heterozygosity</source>
        <translation>杂合度低</translation>
    </message>
    <message>
        <source>sex mismatch</source>
        <translation>性别不符</translation>
    </message>
    <message>
        <source>ancestry outlier</source>
        <translation>祖源离群</translation>
    </message>
    <message>
        <source>The sexes were not compared: &quot;%1&quot; has the values %2. Name a column with two values (--sex).</source>
        <translation>未比对性别：“%1”的取值为 %2。请指定只有两个取值的列（--sex）。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, %2 is taken for male and %3 for female, as the genotypes suggest.</source>
        <translation>根据基因型，“%1”中的 %2 视为男性，%3 视为女性。</translation>
    </message>
    <message>
        <source>Sex was not checked: the X chromosome has too few variants to tell it by.</source>
        <translation>未检查性别：X 染色体上的变异太少，无法判断。</translation>
    </message>
    <message>
        <source>Sex was not checked. Name the column of the recorded sex (--sex).</source>
        <translation>未检查性别。请指定记录性别的列（--sex）。</translation>
    </message>
    <message>
        <source>Sex was not checked: &quot;%1&quot; is empty for these people. Name another column (--sex).</source>
        <translation>未检查性别：这些人的“%1”为空。请指定其他列（--sex）。</translation>
    </message>
    <message>
        <source>male</source>
        <translation>男</translation>
    </message>
    <message>
        <source>female</source>
        <translation>女</translation>
    </message>
    <message>
        <source>The mixed model could not be fitted. Use components (--structure components).</source>
        <translation>无法拟合混合模型。请使用主成分（--structure components）。</translation>
    </message>
    <message>
        <source>Relatives and ancestry could not be assessed in so few people</source>
        <translation>人数太少，无法评估亲缘关系和祖源</translation>
    </message>
    <message>
        <source>Relatives and ancestry could not be assessed from too few common variants on the autosomes (%1 of the %2 needed)</source>
        <translation>常染色体上的常见变异太少（需要 %2 个，只有 %1 个），无法评估亲缘关系和祖源</translation>
    </message>
    <message>
        <source>Relatives and ancestry could not be assessed, because the %1 common variants are too closely linked</source>
        <translation>%1 个常见变异连锁过于紧密，无法评估亲缘关系和祖源</translation>
    </message>
    <message>
        <source>inbred lines</source>
        <translation>近交系</translation>
    </message>
    <message>
        <source>no relatives</source>
        <translation>没有亲属</translation>
    </message>
    <message>
        <source>%1 of %2 people with a relative or duplicate among them</source>
        <translation>%2 人中有 %1 人在样本内有亲属或重复样本</translation>
    </message>
    <message>
        <source>no differences in ancestry</source>
        <translation>没有祖源差异</translation>
    </message>
    <message>
        <source>one component of ancestry</source>
        <translation>有一个祖源主成分</translation>
    </message>
    <message>
        <source>%1 components of ancestry</source>
        <translation>有 %1 个祖源主成分</translation>
    </message>
    <message>
        <source>%1 variants show %2 and %3</source>
        <translation>%1 个变异显示：%2，%3</translation>
    </message>
    <message>
        <source>The people or their genotypes have changed, so relatives and ancestry were computed anew.</source>
        <translation>人员或其基因型已改变，因此重新计算了亲缘关系和祖源。</translation>
    </message>
    <message>
        <source>Each chunk computes the same relatives and ancestry. To do that once, use &quot;tailwise cluster&quot;, or a study saved by &quot;tailwise qc&quot;.</source>
        <translation>每个分块都会重复计算相同的亲缘关系和祖源。若只想计算一次，请使用“tailwise cluster”或由“tailwise qc”保存的研究。</translation>
    </message>
    <message>
        <source>With the robust test, the default is to look for both in the genotypes, and to allow for what is found.</source>
        <translation>使用稳健检验时，默认在基因型中查找两者，并对发现的情况进行校正。</translation>
    </message>
    <message>
        <source>%1 has no header, and was read as %2.</source>
        <translation>%1 没有表头，已按 %2 读取。</translation>
    </message>
    <message>
        <source>The layout of %1 is not known. Give a table with the columns SET ID or SET CHROM START END, a BED file, or lines of one of these kinds: %2.</source>
        <translation>无法识别 %1 的布局。请提供含 SET ID 或 SET CHROM START END 列的表格、BED 文件，或以下格式之一的行：%2。</translation>
    </message>
    <message>
        <source>%1 (--%2) is either true or false, not &quot;%3&quot;.</source>
        <translation>%1（--%2）只能是 true 或 false，不能是“%3”。</translation>
    </message>
    <message>
        <source>Further rows of the same people, outside the filter: %1.</source>
        <translation>同一批人不满足筛选条件的其他行：%1。</translation>
    </message>
    <message>
        <source>%1: nobody has 1, yes or true in the column &quot;%2&quot;, which holds %3. If one of these means yes, name it, as in %2=VALUE.</source>
        <translation>%1：列“%2”中没有人的值是 1、yes 或 true，该列包含 %3。若其中某个值表示“是”，请写明，如 %2=值。</translation>
    </message>
    <message>
        <source>%1: nobody has &quot;%2&quot; in the column &quot;%3&quot;, which holds %4.</source>
        <translation>%1：列“%3”中没有人的值是“%2”，该列包含 %4。</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; holds dates, and &quot;%3&quot; is not one. Write 2020, 2020-01 or 2020-01-31.</source>
        <translation>%1：列“%2”是日期，而“%3”不是。请写成 2020、2020-01 或 2020-01-31。</translation>
    </message>
    <message>
        <source>%1: rows without an ID were skipped: %2 (%3).</source>
        <translation>%1：已跳过没有 ID 的行：%2（%3）。</translation>
    </message>
    <message>
        <source>%1: read as a heading, not as an ID: %2.</source>
        <translation>%1：按标题而非 ID 读取：%2。</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its columns %2 and %3 both hold IDs of the cohort, of different people. Head the right column IID, or put one ID on each line.</source>
        <translation>%1 有歧义：第 %2 列和第 %3 列都含队列的 ID，但指向不同的人。请将正确的列命名为 IID，或每行只写一个 ID。</translation>
    </message>
    <message>
        <source>%1 is ambiguous: column %2 says yes for some people and no for others. Keep only the rows of the people who are meant, or join the table (--join) and use a condition (--filter, --eligible).</source>
        <translation>%1 有歧义：第 %2 列对一些人为“是”，对另一些人为“否”。请只保留所指的人的行，或合并该表（--join）并使用条件（--filter, --eligible）。</translation>
    </message>
    <message>
        <source>%1: everyone in the list counts, whatever the column &quot;%2&quot; says.</source>
        <translation>%1：名单中的所有人都计入，不论列“%2”的内容。</translation>
    </message>
    <message>
        <source>%1: the IDs were taken from column %2. IDs in other columns were not used: %3.</source>
        <translation>%1：ID 取自第 %2 列。其他列中的 ID 未使用：%3。</translation>
    </message>
    <message>
        <source>%1 is ambiguous: several families have a person with the ID &quot;%2&quot;. Give FID and IID for each person.</source>
        <translation>%1 有歧义：多个家系都有 ID 为“%2”的人。请为每个人给出 FID 和 IID。</translation>
    </message>
    <message>
        <source>%1: text after an ID was read as a remark.</source>
        <translation>%1：ID 之后的文字已视为备注。</translation>
    </message>
    <message>
        <source>%1: the list was read from the sheet &quot;%2&quot;. Other sheets name people too, and were not used: %3.</source>
        <translation>%1：名单读自工作表“%2”。其他工作表也列有人员，但未使用：%3。</translation>
    </message>
    <message>
        <source>%1: the list was read from the sheet &quot;%2&quot;.</source>
        <translation>%1：名单读自工作表“%2”。</translation>
    </message>
    <message>
        <source>%1 names nobody.</source>
        <translation>%1 未列出任何人。</translation>
    </message>
    <message>
        <source>Matches the sample names of the genotypes. Default: the column whose heading says so, such as IID.</source>
        <translation>与基因型的样本名对应。默认：标题表明是 ID 的列，如 IID。</translation>
    </message>
    <message>
        <source>%1: the IDs repeat from family to family, so a person is known by FID and IID together, as in %2.</source>
        <translation>%1：ID 在不同家系间重复，因此用 FID 和 IID 共同标识一个人，如 %2。</translation>
    </message>
    <message>
        <source>%1: the code for missing &quot;%2&quot; (--missing) matches no cell. Check its spelling.</source>
        <translation>%1：缺失值代码“%2”（--missing）与任何单元格都不匹配。请检查拼写。</translation>
    </message>
    <message>
        <source>Some values of &quot;%1&quot; seem to mean &quot;missing&quot; (%2), but count as values. If so, declare them (--missing).</source>
        <translation>“%1”的某些值似乎表示“缺失”（%2），但仍按有效值计。若确如此，请声明（--missing）。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds only 0, 1 and 2. In PLINK&apos;s coding 1 is a control, 2 a case and 0 missing (people: %2). If 0 means missing here, declare it (--missing %1=0).</source>
        <translation>列“%1”只含 0、1 和 2。在 PLINK 编码中，1 为对照，2 为病例，0 为缺失（人数：%2）。若此处 0 表示缺失，请声明（--missing %1=0）。</translation>
    </message>
    <message>
        <source>%1: %2 in the column &quot;%3&quot; is a formula that failed. Such cells count as missing (%4).</source>
        <translation>%1：列“%3”中的 %2 是出错的公式。此类单元格视为缺失（%4）。</translation>
    </message>
    <message>
        <source>This test needs everyone to lie in the tail that they were selected from, but since the cohort was updated some do not: %1 (%2). Use the robust test, or leave them out (--leave-out).</source>
        <translation>此检验要求每个人都位于其入选的尾部，但队列更新后有人已不在其中：%1（%2）。请使用稳健检验，或将他们排除（--leave-out）。</translation>
    </message>
    <message>
        <source>%1 does not have two columns with IDs of the cohort, such as %2. Head the columns of a pair ID1 and ID2, and their coefficient KINSHIP.</source>
        <translation>%1 没有两列队列 ID（如 %2）。请将成对的两列命名为 ID1 和 ID2，系数列命名为 KINSHIP。</translation>
    </message>
    <message>
        <source>%1 gives no kinship, so every pair in it counts as related.</source>
        <translation>%1 未给出亲缘系数，因此其中每一对都视为亲属。</translation>
    </message>
    <message>
        <source>%1 is ambiguous: no column is headed KINSHIP or PI_HAT. Give the coefficient one of these headings.</source>
        <translation>%1 有歧义：没有名为 KINSHIP 或 PI_HAT 的列。请用其中之一为系数列命名。</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; was read as the kinship coefficient, which is 0.25 for siblings.</source>
        <translation>%1：列“%2”已按亲缘系数读取（同胞为 0.25）。</translation>
    </message>
    <message>
        <source>PLINK splits IDs at spaces, so it will not find these people of the keep list: %1. Use IDs without spaces, in the cohort table and at the lab.</source>
        <translation>PLINK 会在空格处拆分 ID，因此找不到 keep 名单中的这些人：%1。请在队列表和实验室中使用不含空格的 ID。</translation>
    </message>
    <message>
        <source>Variants that failed the VCF&apos;s FILTER but were used: %1 (%2). To skip them, add --pass-only.</source>
        <translation>未通过 VCF 的 FILTER 但仍被使用的变异：%1（%2）。如需跳过，请加上 --pass-only。</translation>
    </message>
    <message>
        <source>Variants skipped because they failed the VCF&apos;s FILTER: %1 (%2).</source>
        <translation>因未通过 VCF 的 FILTER 而跳过的变异：%1（%2）。</translation>
    </message>
    <message>
        <source>Alleles skipped because they are placeholders, such as * or &lt;NON_REF&gt;: %1 (%2).</source>
        <translation>因是占位符（如 * 或 &lt;NON_REF&gt;）而跳过的等位基因：%1（%2）。</translation>
    </message>
    <message>
        <source>Variants whose genotypes cannot be used, for an allele that ALT does not list, more than two alleles in a call, or a dosage outside 0 to 2: %1 (%2). Correct those records.</source>
        <translation>基因型无法使用的变异（含 ALT 未列出的等位基因、一次分型超过两个等位基因，或剂量超出 0 到 2）：%1（%2）。请更正这些记录。</translation>
    </message>
    <message>
        <source>Variants at which a call stood in for an absent dosage: %1 (%2).</source>
        <translation>以分型结果代替缺失剂量的变异：%1（%2）。</translation>
    </message>
    <message>
        <source>Variants on X or Y with dosages but no calls, so that the ploidy is unknown: %1 (%2). Males&apos; dosages were taken to run from 0 to 2. If they run from 0 to 1, use a file that has GT too.</source>
        <translation>X 或 Y 上只有剂量而无分型结果、倍性未知的变异：%1（%2）。男性的剂量按 0 到 2 处理。若其范围是 0 到 1，请使用同时含 GT 的文件。</translation>
    </message>
    <message>
        <source>%1: %2 against %3</source>
        <translation>%1：%2 对 %3</translation>
    </message>
    <message>
        <source>People were matched by IID although %1 and %2 give them different FIDs: %3 (%4). Check that they are the same people.</source>
        <translation>已按 IID 匹配，但 %1 和 %2 给出的 FID 不同：%3（%4）。请确认是同一批人。</translation>
    </message>
    <message>
        <source>Only variants that passed</source>
        <translation>仅用通过筛选的变异</translation>
    </message>
    <message>
        <source>Skips the records of a VCF whose FILTER is neither PASS nor missing.</source>
        <translation>跳过 VCF 中 FILTER 既非 PASS 也非缺失的记录。</translation>
    </message>
    <message>
        <source>%1, line %2: the columns of a VCF must be parted by tabs. Export the file again.</source>
        <translation>%1 第 %2 行：VCF 的各列必须用制表符分隔。请重新导出文件。</translation>
    </message>
    <message>
        <source>%1 has two samples named &quot;%2&quot;. Remove or rename one of them.</source>
        <translation>%1 中有两个名为“%2”的样本。请删除或重命名其中一个。</translation>
    </message>
    <message>
        <source>%1, line %2: the record has %3 sample columns, but the header names %4 samples. Export the file again.</source>
        <translation>%1 第 %2 行：该记录有 %3 个样本列，但文件头列出 %4 个样本。请重新导出文件。</translation>
    </message>
    <message>
        <source>a call has an allele that ALT does not list</source>
        <translation>某分型含 ALT 未列出的等位基因</translation>
    </message>
    <message>
        <source>a call has more than two alleles</source>
        <translation>某分型超过两个等位基因</translation>
    </message>
    <message>
        <source>a dosage is outside 0 to 2</source>
        <translation>某剂量超出 0 到 2</translation>
    </message>
    <message>
        <source>%1 has dosages (DS) but no calls (GT). Add --dosage.</source>
        <translation>%1 有剂量（DS）但没有分型结果（GT）。请加上 --dosage。</translation>
    </message>
    <message>
        <source>%1 has neither calls (GT) nor dosages (DS). Export it with one of them; plink2 --vcf FILE dosage=GP converts probabilities.</source>
        <translation>%1 既无分型结果（GT）也无剂量（DS）。请导出其中之一；plink2 --vcf FILE dosage=GP 可转换概率。</translation>
    </message>
    <message>
        <source>%1 lists variants but no samples. Choose the file with the genotypes.</source>
        <translation>%1 列有变异但没有样本。请选择含基因型的文件。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. Choose the table of a single-variant scan, with ID, REF, ALT, and BETA and SE for ALT.</source>
        <translation>%1 没有列“%2”。请选择单变异扫描的结果表，需含 ID、REF、ALT 以及 ALT 的 BETA 和 SE。</translation>
    </message>
    <message>
        <source>%1: the effects are read as those of the allele in %2.</source>
        <translation>%1：效应按 %2 中的等位基因读取。</translation>
    </message>
    <message>
        <source>%1 does not show whether its effects are for Allele1 or Allele2. Rename them effect_allele and other_allele.</source>
        <translation>%1 未表明效应针对 Allele1 还是 Allele2。请将它们重命名为 effect_allele 和 other_allele。</translation>
    </message>
    <message>
        <source>%1 has no p-values, so they come from its effects and standard errors.</source>
        <translation>%1 没有 P 值，因此由效应和标准误算出。</translation>
    </message>
    <message>
        <source>%1: only the rows with TEST = %2 are read. Rows of other terms: %3 (%4).</source>
        <translation>%1：只读取 TEST = %2 的行。其他项的行：%3（%4）。</translation>
    </message>
    <message>
        <source>%1 has no column P or LOG10P, nor BETA and SE. Choose a table of results, or rename its columns.</source>
        <translation>%1 没有 P 或 LOG10P 列，也没有 BETA 和 SE。请选择结果表，或重命名其列。</translation>
    </message>
    <message>
        <source>%1: A/T and C/G variants pooled although their strand cannot be checked: %2 (%3). Make sure that all tables use the same strand.</source>
        <translation>%1：无法核对链方向但仍被合并的 A/T 和 C/G 变异：%2（%3）。请确保所有表使用同一条链。</translation>
    </message>
    <message>
        <source>%1: indels kept apart because their alleles are swapped, so that one may be an insertion and the other a deletion: %2 (%3). Give all tables the genome&apos;s REF.</source>
        <translation>%1：等位基因互换、可能一为插入一为缺失而未合并的插入缺失：%2（%3）。请让所有表使用基因组的 REF。</translation>
    </message>
    <message>
        <source>%1: indels with swapped alleles that are pooled on their ID alone: %2 (%3). Check that an insertion has not met a deletion.</source>
        <translation>%1：等位基因互换、仅凭 ID 合并的插入缺失：%2（%3）。请确认没有把插入与缺失合并。</translation>
    </message>
    <message>
        <source>%1 takes its IDs from the column &quot;%2&quot;, but &quot;%3&quot; looks more like the people&apos;s IDs. Check this before genotypes are matched (--id).</source>
        <translation>%1 的 ID 取自列“%2”，但“%3”更像人员的 ID。请在匹配基因型之前核对（--id）。</translation>
    </message>
    <message>
        <source>%1: the first cell of each row has no heading, and was read as R&apos;s row name.</source>
        <translation>%1：每行的第一个单元格没有标题，已按 R 的行名读取。</translation>
    </message>
    <message>
        <source>%1, line %2: the first row holds values, not column names, so the header seems to be missing. Add one, or give its line (--header-line, 0 for none).</source>
        <translation>%1 第 %2 行：第一行是数值而非列名，表头似乎缺失。请添加表头，或指明其所在行（--header-line，0 表示没有）。</translation>
    </message>
    <message>
        <source>%1 has no header. Its columns are called %2.</source>
        <translation>%1 没有表头。各列命名为 %2。</translation>
    </message>
    <message>
        <source>%1: -9 in the column &quot;%2&quot; means &quot;missing&quot;, as in PLINK (people: %3).</source>
        <translation>%1：列“%2”中的 -9 与 PLINK 一样表示“缺失”（人数：%3）。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; is not a date like the others. Correct the cell, or declare it a missing-value code (--missing).</source>
        <translation>%1：列“%3”中的“%2”不像其他值那样是日期。请更正该单元格，或将其声明为缺失值代码（--missing）。</translation>
    </message>
    <message>
        <source>%1: the date &quot;%2&quot; in the column &quot;%3&quot; could start with its day or its month. Write the dates as 2020-01-31.</source>
        <translation>%1：列“%3”中的日期“%2”无法确定是日在前还是月在前。请将日期写成 2020-01-31。</translation>
    </message>
    <message>
        <source>%1: the IDs were taken from the column &quot;%2&quot;, which looks like row numbers. Row numbers would match genotypes to the wrong people. Choose the ID column (--id).</source>
        <translation>%1：ID 取自列“%2”，但它像是行号。行号会把基因型匹配给错误的人。请选择 ID 列（--id）。</translation>
    </message>
    <message>
        <source>%1: no heading names the IDs, so they were taken from the column &quot;%2&quot;. Check this, or choose the ID column (--id).</source>
        <translation>%1：没有标题指明 ID，因此取自列“%2”。请核对，或选择 ID 列（--id）。</translation>
    </message>
    <message>
        <source>%1: the IDs are in the column &quot;%2&quot;. Choose another with --id.</source>
        <translation>%1：ID 位于列“%2”。可用 --id 另选。</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is repeated, on lines %3 and %4 of the column &quot;%5&quot;. Keep one row per person, as with a filter (--filter), or choose another ID column (--id).</source>
        <translation>%1：ID“%2”重复，位于列“%5”的第 %3 行和第 %4 行。请每人只保留一行，例如使用筛选（--filter），或另选 ID 列（--id）。</translation>
    </message>
    <message>
        <source>%1 has no FID column, but the IDs of the table to join repeat from family to family. Add that column.</source>
        <translation>%1 没有 FID 列，但待合并表的 ID 在不同家系间重复。请添加该列。</translation>
    </message>
    <message>
        <source>--%1 has no effect on a file such as %2.</source>
        <translation>--%1 对 %2 这类文件不起作用。</translation>
    </message>
    <message>
        <source>The line that holds the column names, or 0 for none. Default: detected.</source>
        <translation>列名所在的行，0 表示没有。默认：自动检测。</translation>
    </message>
    <message>
        <source>%1: the text is not valid %2. Choose the encoding (--encoding).</source>
        <translation>%1：文本不是有效的 %2。请选择编码（--encoding）。</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is unlike the others. If this row is a summary and not a person, remove it.</source>
        <translation>%1：ID“%2”与其他 ID 不同。若该行是汇总而非个人，请删除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on line %2</source>
        <translation>第 %2 行的“%1”</translation>
    </message>
    <message>
        <source>%1: skipped rows that hold units, summaries or notes, not people: %2 (%3).</source>
        <translation>%1：已跳过含单位、汇总或注释而非个人的行：%2（%3）。</translation>
    </message>
    <message>
        <source>%1: rows that the sheet hides were read too (%2). To leave them out, delete them or use a filter (--filter).</source>
        <translation>%1：工作表中隐藏的行也已读取（%2）。如需排除，请删除它们或使用筛选（--filter）。</translation>
    </message>
    <message>
        <source>%1: formulas that were saved without their results count as missing (%2). Open the file in a spreadsheet program and save it again.</source>
        <translation>%1：未连同结果保存的公式视为缺失（%2）。请用电子表格程序打开该文件并重新保存。</translation>
    </message>
    <message>
        <source>%1: a workbook holds at most %2 columns. Write a .tsv or .csv file instead.</source>
        <translation>%1：工作簿最多容纳 %2 列。请改写为 .tsv 或 .csv 文件。</translation>
    </message>
    <message>
        <source>%1, line %2: the column &quot;%3&quot; holds %4 characters, but a workbook&apos;s cell holds at most %5. Write a .tsv or .csv file instead.</source>
        <translation>%1 第 %2 行：列“%3”含 %4 个字符，但工作簿的单元格最多容纳 %5 个。请改写为 .tsv 或 .csv 文件。</translation>
    </message>
    <message>
        <source>The output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Withdrawn, and erased from the study: %1 (%2).</source>
        <translation>已退出并从研究中删除：%1（%2）。</translation>
    </message>
    <message>
        <source>No longer in the table: %1 (%2).</source>
        <translation>已不在表中：%1（%2）。</translation>
    </message>
    <message>
        <source>New in the table, and not selected: %1 (%2).</source>
        <translation>表中新增且未入选：%1（%2）。</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%2 中 %1 个</translation>
    </message>
    <message>
        <source>Corrected values: %1 (%2).</source>
        <translation>已更正的值：%1（%2）。</translation>
    </message>
    <message>
        <source>Only the first %1 corrections are listed.</source>
        <translation>只列出前 %1 处更正。</translation>
    </message>
    <message>
        <source>New columns: %1 (%2).</source>
        <translation>新增的列：%1（%2）。</translation>
    </message>
    <message>
        <source>Columns that are gone: %1 (%2).</source>
        <translation>已移除的列：%1（%2）。</translation>
    </message>
    <message>
        <source>No person, column or value has changed.</source>
        <translation>人员、列和值均无变化。</translation>
    </message>
    <message>
        <source>Minutes for each job</source>
        <translation>每个作业的分钟数</translation>
    </message>
    <message>
        <source>The time limit that is asked of Slurm.</source>
        <translation>向 Slurm 申请的时限。</translation>
    </message>
    <message>
        <source>Memory for each job (MB)</source>
        <translation>每个作业的内存（MB）</translation>
    </message>
    <message>
        <source>Default: what the analysis needs, and at least 1000.</source>
        <translation>默认：分析所需的量，至少 1000。</translation>
    </message>
    <message>
        <source>as needed</source>
        <translation>按需</translation>
    </message>
    <message>
        <source>%1 has been edited, and was kept.</source>
        <translation>%1 已被编辑过，予以保留。</translation>
    </message>
    <message>
        <source>The cohort table was updated after the selection. These figures are those of the updated table, and leave out the selected people who withdrew or were removed (%1).</source>
        <translation>队列表在选样之后有过更新。这些数字基于更新后的表，不含已退出或被移除的入选者（%1）。</translation>
    </message>
    <message>
        <source>The list was drawn from an earlier table. Only the saved study can repeat it.</source>
        <translation>名单是从较早的表中抽取的。只有保存的研究才能重现它。</translation>
    </message>
    <message>
        <source>%1 would be overwritten, and is not as this command left it. Move it, or choose another folder.</source>
        <translation>%1 将被覆盖，而它已不是此命令写下的样子。请移走它，或另选文件夹。</translation>
    </message>
    <message>
        <source>Rows of people who have withdrawn were not read: %1.</source>
        <translation>未读取已退出者的行：%1。</translation>
    </message>
    <message>
        <source>%1 is gone, or is no longer the table that the study was made from. To read it as it is now, choose it yourself (--cohort, --join).</source>
        <translation>%1 已不存在，或已不是建立该研究时的表。如要按现状读取，请自行选择它（--cohort, --join）。</translation>
    </message>
    <message>
        <source>The study&apos;s results are from before this update, and are marked as outdated. Run the analysis again.</source>
        <translation>研究的结果早于本次更新，已标记为过时。请重新运行分析。</translation>
    </message>
    <message>
        <source>the list of withdrawals</source>
        <translation>退出者名单</translation>
    </message>
    <message>
        <source>%1 lacks %2 of the %3 selected people (%4). Check that it is the right table, with the same IDs (--id).</source>
        <translation>%1 缺少 %3 名入选者中的 %2 名（%4）。请确认表格正确且 ID 相同（--id）。</translation>
    </message>
    <message>
        <source>The list keeps all its %1 people, in their wells.</source>
        <translation>名单保留全部 %1 人，孔位不变。</translation>
    </message>
    <message>
        <source>The list keeps %1 people, in their wells. It has lost %2 (%3).</source>
        <translation>名单保留 %1 人，孔位不变。减少了 %2 人（%3）。</translation>
    </message>
    <message>
        <source>Selected people who now lack a value or fail the filter, and will not be analysed: %1 (%2).</source>
        <translation>现缺少某个值或不满足筛选条件、将不被分析的入选者：%1（%2）。</translation>
    </message>
    <message>
        <source>Selected people who no longer lie beyond their threshold: %1 (%2). The robust test stays valid; a test that needs the thresholds will warn.</source>
        <translation>已不再超出其阈值的入选者：%1（%2）。稳健检验仍然有效；需要阈值的检验会给出警告。</translation>
    </message>
    <message>
        <source>List of withdrawals</source>
        <translation>退出者名单</translation>
    </message>
    <message>
        <source>The IDs of people whose data must leave the study for good.</source>
        <translation>其数据须从研究中永久删除的人的 ID。</translation>
    </message>
    <message>
        <source>Choose a study that has a cohort (--study).</source>
        <translation>请选择含队列的研究（--study）。</translation>
    </message>
    <message>
        <source>Give a corrected table (--cohort), a list of withdrawals (--withdraw), or both.</source>
        <translation>请给出更正后的表（--cohort）、退出者名单（--withdraw），或两者。</translation>
    </message>
    <message>
        <source>%1 has no chromosomes and positions. Head their columns CHROM and POS, or use the QQ plot.</source>
        <translation>%1 没有染色体和位置。请将相应的列命名为 CHROM 和 POS，或使用 QQ 图。</translation>
    </message>
    <message>
        <source>Mark their rows in the table first.</source>
        <translation>请先在表中标记他们所在的行。</translation>
    </message>
    <message>
        <source>Nothing has changed: the study still has the table that it read from %1.</source>
        <translation>未作任何更改：研究仍使用从 %1 读取的表。</translation>
    </message>
    <message>
        <source>These results are outdated: the cohort has been updated since. Run the analysis again.</source>
        <translation>这些结果已过时：队列此后有过更新。请重新运行分析。</translation>
    </message>
    <message>
        <source>People who have since withdrawn or left the table: %1. The list now has %2.</source>
        <translation>此后退出或已不在表中的人：%1。名单现有 %2 人。</translation>
    </message>
    <message>
        <source>Every row meets the condition &quot;%1&quot;. If the column holds a spreadsheet&apos;s day numbers, format it as dates and save it again.</source>
        <translation>所有行都满足条件“%1”。若该列是电子表格的日期序号，请将其设为日期格式后重新保存。</translation>
    </message>
    <message>
        <source>Every row meets the condition &quot;%1&quot;.</source>
        <translation>所有行都满足条件“%1”。</translation>
    </message>
    <message>
        <source>The weighted test overstates the evidence for a variant that few of the cases carry. Confirm such a hit with --test robust.</source>
        <translation>对于只有少数病例携带的变异，加权检验会夸大证据。请用 --test robust 确认此类结果。</translation>
    </message>
    <message>
        <source>BETA is the log hazard ratio of &quot;%1&quot;.</source>
        <translation>BETA 是“%1”的对数风险比。</translation>
    </message>
    <message>
        <source>BETA is the log odds ratio of %1 = %2.</source>
        <translation>BETA 是 %1 = %2 的对数比值比。</translation>
    </message>
    <message>
        <source>Batches of the list</source>
        <translation>名单的批次</translation>
    </message>
    <message>
        <source>For a list that was extended. By default the batch is a covariate, unless that takes much of what the later ones add.</source>
        <translation>用于已扩充的名单。默认把批次作为协变量，除非这会损失后续批次带来的大量信息。</translation>
    </message>
    <message>
        <source>Decide from the list</source>
        <translation>依名单而定</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>校正</translation>
    </message>
    <message>
        <source>The %1 test adjusts for all covariates, also those declared independent.</source>
        <translation>%1 检验会校正所有协变量，包括已声明为独立的协变量。</translation>
    </message>
    <message>
        <source>The %1 test takes &quot;%2&quot; as a measurement, so BETA is no log odds ratio.</source>
        <translation>%1 检验把“%2”当作测量值，因此 BETA 不是对数比值比。</translation>
    </message>
    <message>
        <source>The %1 test has no model for a time to an event. Use --test robust.</source>
        <translation>%1 检验没有事件发生时间的模型。请使用 --test robust。</translation>
    </message>
    <message>
        <source>The %1 test ignores the follow-up time. The robust test uses it.</source>
        <translation>%1 检验忽略随访时间，稳健检验则会使用它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is declared unrelated to the genotype (--independent), but is no covariate. Add it to the covariates, or take it off that list.</source>
        <translation>“%1”被声明为与基因型无关（--independent），但它不是协变量。请将其加入协变量，或从该列表中移除。</translation>
    </message>
    <message>
        <source>%1 of %2 people are in the model.</source>
        <translation>%2 人中有 %1 人纳入模型。</translation>
    </message>
    <message>
        <source>Declared unrelated to the genotype (--independent): %1. A variant whose frequency does differ with these can give a false discovery.</source>
        <translation>已声明与基因型无关（--independent）：%1。若某变异的频率确实随它们变化，可能产生假阳性。</translation>
    </message>
    <message>
        <source>The column with the measurement, the yes/no answer or the event.</source>
        <translation>包含测量值、是/否结果或事件的列。</translation>
    </message>
    <message>
        <source>Follow-up time</source>
        <translation>随访时间</translation>
    </message>
    <message>
        <source>For an event: the column with the time of the event, or of the last contact.</source>
        <translation>用于事件：包含事件发生时间或末次联系时间的列。</translation>
    </message>
    <message>
        <source>Value of a case</source>
        <translation>病例的取值</translation>
    </message>
    <message>
        <source>The trait&apos;s value in a case or at an event. Default: the higher of two numbers, or yes.</source>
        <translation>病例或事件发生时性状的取值。默认：两个数中较大者，或“是”。</translation>
    </message>
    <message>
        <source>Time of entry</source>
        <translation>入组时间</translation>
    </message>
    <message>
        <source>For people who came under observation late, as when the time is age.</source>
        <translation>用于延迟进入观察的人，例如以年龄为时间尺度时。</translation>
    </message>
    <message>
        <source>Take two values as a measurement</source>
        <translation>把两个取值当作测量值</translation>
    </message>
    <message>
        <source>Fits a trait with two values by least squares. Its power is then not to be trusted.</source>
        <translation>用最小二乘法拟合只有两个取值的性状。此时其功效不可信。</translation>
    </message>
    <message>
        <source>Covariates unrelated to the genotype</source>
        <translation>与基因型无关的协变量</translation>
    </message>
    <message>
        <source>Or all. Age and sex usually are; ancestry and site are not. The design, the power and the robust test then do not adjust the genotype for them.</source>
        <translation>或填 all。年龄和性别通常无关，祖源和中心则不然。设计、功效和稳健检验将不再就这些协变量校正基因型。</translation>
    </message>
    <message>
        <source>no time at risk</source>
        <translation>没有风险时间</translation>
    </message>
    <message>
        <source>People whose time is missing are left out: %1. Someone without the event needs a time too: that of the last contact.</source>
        <translation>缺少时间的人已被排除：%1。未发生事件的人也需要时间，即末次联系的时间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two values but is taken as a measurement, so its power is not to be trusted.</source>
        <translation>“%1”只有两个取值却被当作测量值，因此其功效不可信。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a yes/no trait, with a logistic model. The value %2 marks a case (--case). Cases: %3. Controls: %4.</source>
        <translation>“%1”是二分类性状，使用 logistic 模型。取值 %2 表示病例（--case）。病例：%3。对照：%4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an event at the time &quot;%2&quot;, with a Cox model. The value %3 marks an event (--case). Events: %4. Censored: %5.</source>
        <translation>“%1”是发生于时间“%2”的事件，使用 Cox 模型。取值 %3 表示事件（--case）。事件：%4。删失：%5。</translation>
    </message>
    <message>
        <source>Separation: %1 predicts the outcome of some people without error, so its estimate is infinite and they carry no information. Merge such a category with another, or leave the term out (--covariates).</source>
        <translation>分离：%1 能毫无误差地预测部分人的结局，因此其估计值为无穷大，这些人不提供信息。请把此类别与其他类别合并，或去掉该项（--covariates）。</translation>
    </message>
    <message>
        <source>The rarer outcome has only %1 people, for %2 terms. The predicted risks, and so the power, are uncertain.</source>
        <translation>较少见的结局只有 %1 人，而模型有 %2 项。预测风险及功效并不确定。</translation>
    </message>
    <message>
        <source>A transform or standardising has no effect on the model of cases and controls.</source>
        <translation>变换或标准化对病例与对照的模型没有影响。</translation>
    </message>
    <message>
        <source>The outlier limit (--outlier-sd) leaves out the most informative cases. Remove it.</source>
        <translation>离群界限（--outlier-sd）会排除信息量最大的病例。请将其去掉。</translation>
    </message>
    <message>
        <source>%1: the covariates (%2) separate the cases of &quot;%3&quot; from the others completely, which leaves nothing for a genotype to explain. Leave out what follows from the outcome (--covariates).</source>
        <translation>%1：协变量（%2）把“%3”的病例与其他人完全分开，基因型已无可解释。请去掉由结局决定的变量（--covariates）。</translation>
    </message>
    <message>
        <source>A time of entry (--entry) needs a time of follow-up (--time).</source>
        <translation>入组时间（--entry）需要同时给出随访时间（--time）。</translation>
    </message>
    <message>
        <source>A time to an event (--time) is no measurement, and has no outliers. Leave out --as-measured and --outlier-sd.</source>
        <translation>事件发生时间（--time）不是测量值，也没有离群值。请去掉 --as-measured 和 --outlier-sd。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; has the values %3. Say which of them marks a case (--case).</source>
        <translation>%1：“%2”的取值为 %3。请指明哪个表示病例（--case）。</translation>
    </message>
    <message>
        <source>%1: nobody has the value %2 in &quot;%3&quot;. Choose the case (--case) among %4.</source>
        <translation>%1：“%3”中没有人取值为 %2。请从 %4 中选择病例的取值（--case）。</translation>
    </message>
    <message>
        <source>%1: the time &quot;%2&quot; is negative (%3). Correct it, or declare it a code for missing (--missing).</source>
        <translation>%1：时间“%2”为负数（%3）。请更正，或将其声明为缺失值代码（--missing）。</translation>
    </message>
    <message>
        <source>%1: the follow-up ends at %2, before the entry at %3. &quot;%4&quot; and &quot;%5&quot; must count from the same origin, such as birth.</source>
        <translation>%1：随访结束于 %2，早于入组时间 %3。“%4”和“%5”必须从同一起点（如出生）算起。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is constant: there are no cases or events among the %3 people of the model. Check the column, the value of a case (--case) and the filter.</source>
        <translation>%1：“%2”是常数：模型的 %3 人中没有病例或事件。请检查该列、病例的取值（--case）和筛选条件。</translation>
    </message>
    <message>
        <source>There is no list to add to. Select people first, and give that study (--study).</source>
        <translation>没有可扩充的名单。请先选人，再给出该研究（--study）。</translation>
    </message>
    <message>
        <source>The list was selected on another trait or scale. Restore that trait to add people to it.</source>
        <translation>该名单是按另一性状或尺度选出的。请恢复该性状后再添加人员。</translation>
    </message>
    <message>
        <source>Batch %1 adds %2 people (%3).</source>
        <translation>第 %1 批新增 %2 人（%3）。</translation>
    </message>
    <message>
        <source>The batch is a covariate. People in each: %1.</source>
        <translation>批次作为协变量。各批人数：%1。</translation>
    </message>
    <message>
        <source>The batches are ignored, so a variant that was called differently in one of them may look associated. People in each: %1.</source>
        <translation>已忽略批次，因此在某一批中分型结果不同的变异可能看似有关联。各批人数：%1。</translation>
    </message>
    <message>
        <source>The batches differ so much in the trait that adjusting for them would cost %1% of the information that the later ones add, so that is not done. A variant that was called differently in one batch may look associated: confirm each hit with the batch as a covariate (--batches adjust).</source>
        <translation>各批次的性状差异很大，校正批次会损失后续批次所增信息的 %1%，因此未作校正。在某一批中分型结果不同的变异可能看似有关联：请以批次为协变量确认每个结果（--batches adjust）。</translation>
    </message>
    <message>
        <source>Residual extremes buy the most power for a measurement, and the optimal design for a disease or an event. Case-cohort shares a sample among many traits.</source>
        <translation>对测量值，残差极端的功效最高；对疾病或事件，则是最优设计。病例-队列让多个性状共用一个样本。</translation>
    </message>
    <message>
        <source>Of extremes, half come from each tail, and the odd one from the upper.</source>
        <translation>选取极端者时两尾各占一半，多出的一人取自上尾。</translation>
    </message>
    <message>
        <source>Everyone with genotypes was analysed.</source>
        <translation>分析了所有具有基因型的人。</translation>
    </message>
    <message>
        <source>A random sample of %4 people was selected for genotyping.</source>
        <translation>随机抽取了 %4 人进行基因分型。</translation>
    </message>
    <message>
        <source>%2 cases and %1 controls were selected for genotyping in a design discordant for %3 (Zhang et al. 2006).</source>
        <translation>按 %3 不一致的设计选出 %2 名病例和 %1 名对照进行基因分型（Zhang et al. 2006）。</translation>
    </message>
    <message>
        <source>%2 cases and %1 controls were drawn at random for genotyping.</source>
        <translation>随机抽取了 %2 名病例和 %1 名对照进行基因分型。</translation>
    </message>
    <message>
        <source>Matched cases and controls</source>
        <translation>匹配的病例与对照</translation>
    </message>
    <message>
        <source>%2 cases, and %1 controls matched to them on the covariates, were selected for genotyping.</source>
        <translation>选出 %2 名病例及按协变量与之匹配的 %1 名对照进行基因分型。</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>The %4 people who together carry the most information on a genetic effect were selected for genotyping (Tao, Zeng and Lin, JASA 2020).</source>
        <translation>选出合起来对遗传效应信息量最大的 %4 人进行基因分型（Tao、Zeng 和 Lin，JASA 2020）。</translation>
    </message>
    <message>
        <source>The %1 design needs a yes/no trait or an event, but &quot;%2&quot; is a measurement. Choose the optimal design, or say which value is a case (--case).</source>
        <translation>%1 设计需要二分类性状或事件，但“%2”是测量值。请选择最优设计，或指明哪个取值表示病例（--case）。</translation>
    </message>
    <message>
        <source>Weights cannot be used: under this design some people had no chance of selection. Use --test robust or --method sieve, or add a random sample with --design case-cohort.</source>
        <translation>无法使用权重：在此设计下有些人没有入选的机会。请使用 --test robust 或 --method sieve，或用 --design case-cohort 加入随机样本。</translation>
    </message>
    <message>
        <source>Retrospective</source>
        <translation>回顾性似然</translation>
    </message>
    <message>
        <source>A time to an event needs --method retrospective, weighted or naive, and takes no --family or --secondary.</source>
        <translation>事件发生时间需要 --method retrospective、weighted 或 naive，且不接受 --family 或 --secondary。</translation>
    </message>
    <message>
        <source>The retrospective method is for a yes/no trait or an event. Use --method sieve.</source>
        <translation>回顾性似然法用于二分类性状或事件。请使用 --method sieve。</translation>
    </message>
    <message>
        <source>This model takes &quot;%1&quot; as a measurement. For an odds ratio, add --family logistic or leave out --method.</source>
        <translation>此模型把“%1”当作测量值。如需比值比，请加上 --family logistic 或去掉 --method。</translation>
    </message>
    <message>
        <source>The retrospective method takes one measurement, or one with two categories. Fit %1 one at a time (--expensive).</source>
        <translation>回顾性似然法只接受一个测量值或一个二分类变量。请逐个拟合 %1（--expensive）。</translation>
    </message>
    <message>
        <source>The model is separated: a term predicts the outcome perfectly, so its estimate is infinite. Drop the term, or use an exact test.</source>
        <translation>模型出现分离：某一项完全预测了结局，因此其估计值为无穷大。请去掉该项，或使用精确检验。</translation>
    </message>
    <message>
        <source>Give the effect (--odds-ratio, or with a time --hazard-ratio).</source>
        <translation>请给出效应（--odds-ratio；有时间时用 --hazard-ratio）。</translation>
    </message>
    <message>
        <source>For a measurement, the closed form adjusts for all covariates. What trait extremes gain from declaring some independent shows by simulation (--simulate).</source>
        <translation>对于测量值，解析公式会校正所有协变量。性状极端设计因声明独立而获得的增益可通过模拟查看（--simulate）。</translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation>病例比例</translation>
    </message>
    <message>
        <source>The described cohort</source>
        <translation>所描述的队列</translation>
    </message>
    <message>
        <source>%1 people of the optimal design match %2 random people.</source>
        <translation>最优设计的 %1 人相当于 %2 名随机抽取的人。</translation>
    </message>
    <message>
        <source>Odds ratio per allele</source>
        <translation>每等位基因比值比</translation>
    </message>
    <message>
        <source>For a yes/no trait.</source>
        <translation>用于二分类性状。</translation>
    </message>
    <message>
        <source>Hazard ratio per allele</source>
        <translation>每等位基因风险比</translation>
    </message>
    <message>
        <source>For a time to an event.</source>
        <translation>用于事件发生时间。</translation>
    </message>
    <message>
        <source>An odds ratio is for a yes/no trait, and a hazard ratio for an event with --time. For a measurement, give --beta or --variance-explained.</source>
        <translation>比值比用于二分类性状，风险比用于带 --time 的事件。对于测量值，请给出 --beta 或 --variance-explained。</translation>
    </message>
    <message>
        <source>For a yes/no trait. The covariates&apos; effects are then log odds ratios.</source>
        <translation>用于二分类性状。此时协变量的效应为对数比值比。</translation>
    </message>
    <message>
        <source>a measurement</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Batch %1, on plates of its own, added the %2 people who carried the most information given those already chosen.</source>
        <translation>第 %1 批使用单独的板，新增了在已选人员基础上信息量最大的 %2 人。</translation>
    </message>
    <message>
        <source>Of these, %1 were cases.</source>
        <translation>其中 %1 人为病例。</translation>
    </message>
    <message>
        <source>Of these, %1 had the event by the time %2.</source>
        <translation>其中 %1 人在时间 %2 内发生了事件。</translation>
    </message>
    <message>
        <source>They were at risk from the time %1.</source>
        <translation>他们自时间 %1 起处于风险中。</translation>
    </message>
    <message>
        <source>The risk was modelled on %1 by logistic regression.</source>
        <translation>以 %1 为自变量，用 logistic 回归对风险建模。</translation>
    </message>
    <message>
        <source>The hazard was modelled on %1 by Cox regression, with Efron&apos;s method for ties.</source>
        <translation>以 %1 为自变量，用 Cox 回归对风险率建模，结点按 Efron 法处理。</translation>
    </message>
    <message>
        <source>The genotype was assumed to be independent of %1.</source>
        <translation>假定基因型与 %1 相互独立。</translation>
    </message>
    <message>
        <source>The list was extended. Only the saved study can repeat it.</source>
        <translation>名单已扩充。只有保存的研究才能重现它。</translation>
    </message>
    <message>
        <source>These people are too few, or too alike, for a test. Select more.</source>
        <translation>这些人太少或过于相似，无法检验。请多选一些。</translation>
    </message>
    <message>
        <source>The list keeps %1% of the cohort&apos;s information. Its power is %2% for %3.</source>
        <translation>名单保留了队列信息的 %1%。在%3 下，其功效为 %2%。</translation>
    </message>
    <message>
        <source>The list&apos;s power is not known. %1</source>
        <translation>名单的功效未知。%1</translation>
    </message>
    <message>
        <source>Before: %1 people, %2% of the information and a power of %3%. After: %4 people, %5% and %6%.</source>
        <translation>之前：%1 人，信息 %2%，功效 %3%。之后：%4 人，信息 %5%，功效 %6%。</translation>
    </message>
    <message>
        <source>An extended list has neither thresholds nor weights. The robust test and the default estimates need neither.</source>
        <translation>扩充后的名单既无阈值也无权重。稳健检验和默认估计都不需要它们。</translation>
    </message>
    <message>
        <source>%1 do not suit a yes/no trait or an event: adjusting for the covariates among them can remove most of the signal. Their power is %2%. The optimal design (--design optimal) has %3% with as many people.</source>
        <translation>%1不适合二分类性状或事件：在这些人中校正协变量可能消除大部分信号。其功效为 %2%。人数相同时，最优设计（--design optimal）的功效为 %3%。</translation>
    </message>
    <message>
        <source>People to add</source>
        <translation>新增人数</translation>
    </message>
    <message>
        <source>How many more can be genotyped.</source>
        <translation>还能对多少人分型。</translation>
    </message>
    <message>
        <source>The higher number, or yes</source>
        <translation>较大的数，或“是”</translation>
    </message>
    <message>
        <source>Every other value is a control, or is censored.</source>
        <translation>其他取值均为对照或删失。</translation>
    </message>
    <message>
        <source>A case-cohort sample cannot be extended, since its weights need everyone&apos;s chance of selection. Draw a larger one with the same seed, which keeps most of these people.</source>
        <translation>病例-队列样本无法扩充，因为其权重需要每个人的入选概率。请用相同的种子抽取更大的样本，其中会保留这些人的大多数。</translation>
    </message>
    <message>
        <source>A list takes up to %1 batches.</source>
        <translation>一份名单最多可有 %1 个批次。</translation>
    </message>
    <message>
        <source>Matching was within risk sets.</source>
        <translation>匹配在风险集内进行。</translation>
    </message>
    <message>
        <source>For a skewed trait, the closed form of the optimal design is rough. Check it by simulation (--simulate).</source>
        <translation>对于偏态性状，最优设计的解析公式较为粗略。请用模拟核对（--simulate）。</translation>
    </message>
    <message>
        <source>A BGEN does not say which allele is REF. The first was taken, so effects are those of the second. If the file has them the other way round, choose the last (--bgen-ref).</source>
        <translation>BGEN 不注明哪个等位基因是 REF。已取第一个，因此效应针对第二个。如果文件中的顺序相反，请选择最后一个（--bgen-ref）。</translation>
    </message>
    <message>
        <source>The last allele of the BGEN is REF, so effects are those of the first.</source>
        <translation>BGEN 的最后一个等位基因是 REF，因此效应针对第一个。</translation>
    </message>
    <message>
        <source>%1 goes on after the %2 variants that its header counts. Write or copy it again.</source>
        <translation>%1 在文件头所计的 %2 个变异之后仍有内容。请重新生成或复制。</translation>
    </message>
    <message>
        <source>%1 is not a BGEN of version 1.1, 1.2 or 1.3. Convert it with qctool.</source>
        <translation>%1 不是 1.1、1.2 或 1.3 版的 BGEN。请用 qctool 转换。</translation>
    </message>
    <message>
        <source>%1 does not name its samples. Put its .sample beside it, or choose it (--sample-file).</source>
        <translation>%1 没有样本名称。请将其 .sample 文件放在旁边，或选择该文件（--sample-file）。</translation>
    </message>
    <message>
        <source>%1 lists %2 samples, but %3 holds %4. Choose the .sample that came with it (--sample-file).</source>
        <translation>%1 列出 %2 个样本，但 %3 含有 %4 个。请选择随附的 .sample 文件（--sample-file）。</translation>
    </message>
    <message>
        <source>%1 has &quot;%2&quot; as sample %3, where %4 has &quot;%5&quot;. Restore the order of the .sample, or remove it.</source>
        <translation>%1 的第 %3 个样本是“%2”，而 %4 中是“%5”。请恢复 .sample 文件的顺序，或将其删除。</translation>
    </message>
    <message>
        <source>%1: record %2 is damaged. Copy or download the file again.</source>
        <translation>%1：第 %2 条记录已损坏。请重新复制或下载该文件。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a call of %4. Write all its calls as C/T or CT, or all as 0, 1 or 2, and leave a failed one empty.</source>
        <translation>%1 第 %2 行：“%3”不是 %4 的基因型。请全部写成 C/T 或 CT，或全部写成 0、1、2，失败的留空。</translation>
    </message>
    <message>
        <source>%1 does not say which allele is REF. Effects are those of the rarer allele.</source>
        <translation>%1 未注明哪个等位基因是 REF。效应针对较少见的等位基因。</translation>
    </message>
    <message>
        <source>Calls of no-template controls and unnamed wells were skipped: %1.</source>
        <translation>已跳过无模板对照和未命名孔的结果：%1。</translation>
    </message>
    <message>
        <source>No-template controls or unnamed wells that have a genotype: %1 (%2). Ask the lab about contamination.</source>
        <translation>得出基因型的无模板对照或未命名孔：%1（%2）。请向实验室询问是否存在污染。</translation>
    </message>
    <message>
        <source>Replicate calls were merged: %1.</source>
        <translation>已合并的重复检测：%1。</translation>
    </message>
    <message>
        <source>Replicates that disagree count as missing: %1 (%2).</source>
        <translation>结果不一致的重复检测按缺失处理：%1（%2）。</translation>
    </message>
    <message>
        <source>Assays with more than two alleles get a row for each rarer one: %1 (%2). Check that all their calls are from one strand.</source>
        <translation>多于两个等位基因的检测，每个较少见的等位基因各占一行：%1（%2）。请确认其基因型都来自同一条链。</translation>
    </message>
    <message>
        <source>Columns of %1 that were not read as calls: %2 (%3).</source>
        <translation>%1 中未作为基因型读取的列：%2（%3）。</translation>
    </message>
    <message>
        <source>Variants at which dosages further than 0.1 from a call count as missing: %1 (%2).</source>
        <translation>剂量与整数基因型相差超过 0.1 而按缺失处理的变异：%1（%2）。</translation>
    </message>
    <message>
        <source>Variants on X at which heterozygous males count as missing: %1 (%2). If there are many, check the sexes (tailwise qc).</source>
        <translation>X 染色体上杂合男性按缺失处理的变异：%1（%2）。如果很多，请检查性别（tailwise qc）。</translation>
    </message>
    <message>
        <source>Variants on X with so many heterozygous males that they were tested as pseudo-autosomal: %1 (%2). Check the sexes (--sex).</source>
        <translation>X 染色体上杂合男性过多、因而按拟常染色体区检验的变异：%1（%2）。请检查性别（--sex）。</translation>
    </message>
    <message>
        <source>The genotypes are dosages, and are used as they are.</source>
        <translation>基因型数据为剂量，将按原样使用。</translation>
    </message>
    <message>
        <source>The imputation quality (--min-info) comes from dosages. Read them (--dosage), or set it to 0.</source>
        <translation>填补质量（--min-info）由剂量算出。请读取剂量（--dosage），或将其设为 0。</translation>
    </message>
    <message>
        <source>A .bed, .pgen, .bgen, .ped, .raw, VCF or BCF, or a table of calls. Give several for one file per chromosome.</source>
        <translation>.bed、.pgen、.bgen、.ped、.raw、VCF、BCF 文件，或基因型表格。每条染色体一个文件时可给出多个。</translation>
    </message>
    <message>
        <source>Uses the dosages of a VCF or a .pgen in place of its calls. A .bgen needs no such choice.</source>
        <translation>使用 VCF 或 .pgen 中的剂量而非基因型。.bgen 无需此选项。</translation>
    </message>
    <message>
        <source>Skips variants whose dosages have a lower r² among the analysed. 0.3 and 0.8 are usual.</source>
        <translation>跳过在被分析者中剂量 r² 低于此值的变异。常用 0.3 和 0.8。</translation>
    </message>
    <message>
        <source>Reference allele</source>
        <translation>参考等位基因</translation>
    </message>
    <message>
        <source>Which allele of a BGEN is REF. It is the first in UK Biobank&apos;s files, and the last in those that plink2 writes unasked.</source>
        <translation>BGEN 中哪个等位基因是 REF。UK Biobank 的文件中是第一个，plink2 默认写出的文件中是最后一个。</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>第一个</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>最后一个</translation>
    </message>
    <message>
        <source>Sample names</source>
        <translation>样本名称</translation>
    </message>
    <message>
        <source>The .sample of a BGEN. Default: the one beside it, or else the names within.</source>
        <translation>BGEN 的 .sample 文件。默认：旁边的同名文件，否则使用文件内的名称。</translation>
    </message>
    <message>
        <source>Wells that the lab marked as omitted were skipped: %1.</source>
        <translation>已跳过实验室标记为忽略的孔：%1。</translation>
    </message>
    <message>
        <source>Lines of %1 that hold no call: %2 (%3).</source>
        <translation>%1 中不含基因型的行：%2（%3）。</translation>
    </message>
    <message>
        <source>%1, line %2 ends before its call. Copy or export the file again.</source>
        <translation>%1 第 %2 行在基因型之前就结束了。请重新复制或导出该文件。</translation>
    </message>
    <message>
        <source>%1 is a kind of .pgen that cannot be read. Write it again with plink2 --make-pgen.</source>
        <translation>%1 是无法读取的 .pgen 类型。请用 plink2 --make-pgen 重新生成。</translation>
    </message>
    <message>
        <source>%1 holds %2 variants and %3 samples, but %4 lists %5 and %6 lists %7. One of the three is truncated or from another data set; copy them again.</source>
        <translation>%1 含有 %2 个变异和 %3 个样本，但 %4 列出 %5 个，%6 列出 %7 个。三者之一被截断或来自其他数据集；请重新复制。</translation>
    </message>
    <message>
        <source>%1 has dosages for %2 variants, but its calls are read, so uncertain genotypes are missing. Unless the test counts genotypes, read the dosages (--dosage).</source>
        <translation>%1 有 %2 个变异带剂量，但读取的是基因型，因此不确定的基因型为缺失。除非检验需要计数基因型，否则请读取剂量（--dosage）。</translation>
    </message>
    <message>
        <source>%1: record %2 is damaged, or does not fit its line in %3. Copy both files again.</source>
        <translation>%1：第 %2 条记录已损坏，或与 %3 中的对应行不符。请重新复制这两个文件。</translation>
    </message>
    <message>
        <source>%1, line %2 has %3 fields, but the %4 variants of %5 need %6. One of the two is truncated or from another data set; copy them again.</source>
        <translation>%1 第 %2 行有 %3 个字段，但 %5 的 %4 个变异需要 %6 个。两者之一被截断或来自其他数据集；请重新复制。</translation>
    </message>
    <message>
        <source>more than two alleles</source>
        <translation>多于两个等位基因</translation>
    </message>
    <message>
        <source>Variants with more than two alleles, which a .ped cannot have: %1 (%2). Check their strands.</source>
        <translation>多于两个等位基因的变异（.ped 不允许）：%1（%2）。请检查其链方向。</translation>
    </message>
    <message>
        <source>%1 does not start with the headings of a .raw, from FID to PHENOTYPE. Make it with plink2 --export A.</source>
        <translation>%1 的开头不是 .raw 的标题（从 FID 到 PHENOTYPE）。请用 plink2 --export A 生成。</translation>
    </message>
    <message>
        <source>%1, line %2 has %3 fields, but the header has %4. Copy or export the file again.</source>
        <translation>%1 第 %2 行有 %3 个字段，但标题行有 %4 个。请重新复制或导出该文件。</translation>
    </message>
    <message>
        <source>%1, line %2: %3 has &quot;%4&quot;, where a .raw has a number from 0 to 2, or NA. Correct it.</source>
        <translation>%1 第 %2 行：%3 的值是“%4”，而 .raw 中应为 0 到 2 的数或 NA。请更正。</translation>
    </message>
    <message>
        <source>%1 has no dosages. Leave out --dosage, or use a .pgen, a .bgen or a VCF with a DS field.</source>
        <translation>%1 没有剂量。请去掉 --dosage，或使用 .pgen、.bgen 或带 DS 字段的 VCF。</translation>
    </message>
    <message>
        <source>%1, line %2: below its headings, a .sample needs a line of column types, such as &quot;0 0 0 D&quot;. Add it, or restore the file.</source>
        <translation>%1 第 %2 行：.sample 文件的标题下需要一行列类型，如“0 0 0 D”。请添加该行，或恢复文件。</translation>
    </message>
    <message>
        <source>People without a recorded sex, which their X chromosome told: %1.</source>
        <translation>未记录性别、由 X 染色体判定的人：%1。</translation>
    </message>
    <message>
        <source>Males, who have one X outside the pseudo-autosomal regions: %1. Their allele counts as 0 or 2.</source>
        <translation>男性（在拟常染色体区之外只有一条 X）：%1。其等位基因计为 0 或 2。</translation>
    </message>
    <message>
        <source>People of unknown sex, who are taken to have two X chromosomes unless the file calls them haploid: %1. Name the cohort&apos;s column of sexes (--sex).</source>
        <translation>性别未知的人（除非文件标为单倍体，否则视为有两条 X 染色体）：%1。请指定队列中的性别列（--sex）。</translation>
    </message>
    <message>
        <source>%1, line %2: the header needs POS, ID, REF and ALT. Restore the file.</source>
        <translation>%1 第 %2 行：标题行需要 POS、ID、REF 和 ALT。请恢复该文件。</translation>
    </message>
    <message>
        <source>%1, line %2: a variant needs %3 fields. Restore the file.</source>
        <translation>%1 第 %2 行：每个变异需要 %3 个字段。请恢复该文件。</translation>
    </message>
    <message>
        <source>%1 is not a VCF or BCF file, or its header is damaged. Check it with bcftools view. Other genotypes need their usual ending: .bed, .pgen, .bgen, .ped, .raw, .csv, .tsv, .txt or .xlsx.</source>
        <translation>%1 不是 VCF 或 BCF 文件，或其文件头已损坏。请用 bcftools view 检查。其他基因型文件需使用其常规扩展名：.bed、.pgen、.bgen、.ped、.raw、.csv、.tsv、.txt 或 .xlsx。</translation>
    </message>
    <message>
        <source>Tells who has one X, and is checked against it. Default: a column named sex or gender.</source>
        <translation>用于确定谁只有一条 X，并与 X 染色体核对。默认：名为 sex 或 gender 的列。</translation>
    </message>
    <message>
        <source>%1 has no effects with standard errors. Use the QQ plot.</source>
        <translation>%1 没有带标准误的效应。请使用 QQ 图。</translation>
    </message>
    <message>
        <source>%1, line %2: the variant cannot be read. Export the file again.</source>
        <translation>%1，第 %2 行：无法读取该变异。请重新导出文件。</translation>
    </message>
    <message>
        <source>%1 is not an annotation. Give it the columns GENE, CONSEQUENCE, and either ID or CHROM POS REF ALT.</source>
        <translation>%1 不是注释表。请提供 GENE、CONSEQUENCE 列，以及 ID 或 CHROM POS REF ALT。</translation>
    </message>
    <message>
        <source>%1 has no genes and consequences (ANN, CSQ or BCSQ). Annotate a VCF of its variants with SnpEff, VEP or bcftools csq, and give that file, or a table of ID GENE CONSEQUENCE, as the annotation (--annotation).</source>
        <translation>%1 没有基因和后果信息（ANN、CSQ 或 BCSQ）。请用 SnpEff、VEP 或 bcftools csq 注释这些变异的 VCF，并将该文件或含 ID GENE CONSEQUENCE 的表格作为注释 (--annotation)。</translation>
    </message>
    <message>
        <source>Loss of function</source>
        <translation>功能缺失</translation>
    </message>
    <message>
        <source>Coding</source>
        <translation>编码区</translation>
    </message>
    <message>
        <source>Synonymous (control)</source>
        <translation>同义（对照）</translation>
    </message>
    <message>
        <source>other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>synonymous</source>
        <translation>同义</translation>
    </message>
    <message>
        <source>protein-altering</source>
        <translation>改变蛋白质</translation>
    </message>
    <message>
        <source>loss of function</source>
        <translation>功能缺失</translation>
    </message>
    <message>
        <source>%1, line %2: a GTF or GFF3 has nine columns parted by tabs, with a start and an end in the fourth and fifth. Correct the line, or fetch the file again.</source>
        <translation>%1，第 %2 行：GTF 或 GFF3 应有九列，以制表符分隔，第四、五列为起点和终点。请更正该行或重新获取文件。</translation>
    </message>
    <message>
        <source>%1 has no genes. Choose a GTF or GFF3 of genes and their exons.</source>
        <translation>%1 没有基因。请选择含基因及其外显子的 GTF 或 GFF3。</translation>
    </message>
    <message>
        <source>the genes are on %1, and the variants on %2</source>
        <translation>基因基于 %1，而变异基于 %2</translation>
    </message>
    <message>
        <source>chromosome %1 has %2 bases for the genes, and %3 for the variants</source>
        <translation>染色体 %1 在基因文件中有 %2 个碱基，在变异文件中有 %3 个</translation>
    </message>
    <message>
        <source>%1 lies past the end of chromosome %2</source>
        <translation>%1 超出了染色体 %2 的末端</translation>
    </message>
    <message>
        <source>a variant lies at %1, past the end of chromosome %2</source>
        <translation>有变异位于 %1，超出了染色体 %2 的末端</translation>
    </message>
    <message>
        <source>the genes lie on contigs such as %1, and the variants on %2</source>
        <translation>基因位于 %1 等重叠群上，而变异位于 %2</translation>
    </message>
    <message>
        <source>%1 seems to be for another genome build than %2: %3. Variants would be given the wrong genes. Use genes of the variants&apos; build.</source>
        <translation>%1 与 %2 的基因组版本似乎不同：%3。变异会被分配到错误的基因。请使用与变异同版本的基因。</translation>
    </message>
    <message>
        <source>Chromosomes of %1 on which %2 has no gene: %3 (%4). Check that the two are of one genome build.</source>
        <translation>%1 中在 %2 里没有基因的染色体：%3（%4）。请核对两者的基因组版本是否相同。</translation>
    </message>
    <message>
        <source>Records of %1 with consequences in %2: %3.</source>
        <translation>%1 中在 %2 里有后果注释的记录：%3。</translation>
    </message>
    <message>
        <source>Records of %1 whose annotation names none of their alleles are in no mask: %2 (%3). Annotate the file after its alleles are split and normalised.</source>
        <translation>%1 中注释未提及其任何等位基因的记录不属于任何类别：%2（%3）。请在拆分并标准化等位基因之后再注释。</translation>
    </message>
    <message>
        <source>The %1 test cannot be conditioned on variants. Use the robust test (--test robust).</source>
        <translation>%1 检验不能以变异为条件。请使用稳健检验 (--test robust)。</translation>
    </message>
    <message>
        <source>Conditioned on %1.</source>
        <translation>以 %1 为条件。</translation>
    </message>
    <message>
        <source>%1 has no variant %2. Check the variants to condition on (--condition).</source>
        <translation>%1 没有变异 %2。请核对作为条件的变异 (--condition)。</translation>
    </message>
    <message>
        <source>IDs of %1 that stand for several alleles give their consequence to all: %2 (%3). Name the variants by CHROM POS REF ALT.</source>
        <translation>%1 中代表多个等位基因的 ID 会把后果赋予全部等位基因：%2（%3）。请用 CHROM POS REF ALT 指明变异。</translation>
    </message>
    <message>
        <source>Consequences without a gene are in no mask: %1 (%2).</source>
        <translation>没有基因的后果不属于任何类别：%1（%2）。</translation>
    </message>
    <message>
        <source>Consequences that belong to no mask: %1.</source>
        <translation>不属于任何类别的后果：%1。</translation>
    </message>
    <message>
        <source>No variant of %1 is in these masks. Check that %2 annotates these variants, on the same genome build. %3</source>
        <translation>%1 中没有变异属于这些类别。请核对 %2 是否在同一基因组版本上注释了这些变异。%3</translation>
    </message>
    <message>
        <source>conditioned on</source>
        <translation>已作为条件</translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;. The nearest names are %2.</source>
        <translation>没有变异集“%1”。最接近的名称是 %2。</translation>
    </message>
    <message>
        <source>no variants in this mask</source>
        <translation>此类别中没有变异</translation>
    </message>
    <message>
        <source>Condition on variants</source>
        <translation>作为条件的变异</translation>
    </message>
    <message>
        <source>IDs of variants whose genotypes become covariates, so that only further signals remain.</source>
        <translation>变异的 ID，其基因型成为协变量，因此只留下其他信号。</translation>
    </message>
    <message>
        <source>Genes of %1 that hold no variant, and so have no row: %2.</source>
        <translation>%1 中不含变异、因而没有结果行的基因：%2。</translation>
    </message>
    <message>
        <source>A GTF or GFF3, a table of SET ID or of SET CHROM START END, a BED file, or the sets of SKAT, regenie, SAIGE or PLINK.</source>
        <translation>GTF 或 GFF3、含 SET ID 或 SET CHROM START END 的表格、BED 文件，或 SKAT、regenie、SAIGE、PLINK 的变异集。</translation>
    </message>
    <message>
        <source>Genes by consequence</source>
        <translation>按后果划分基因</translation>
    </message>
    <message>
        <source>Takes the genes from the variants&apos; annotation, in place of a file of sets. Coding includes loss of function. Synonymous variants should show nothing.</source>
        <translation>从变异的注释中获取基因，代替变异集文件。编码区包含功能缺失。同义变异不应显示任何关联。</translation>
    </message>
    <message>
        <source>Annotation</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>For genotypes that have none of their own: an annotated VCF, or a table of ID GENE CONSEQUENCE.</source>
        <translation>用于自身没有注释的基因型：已注释的 VCF，或含 ID GENE CONSEQUENCE 的表格。</translation>
    </message>
    <message>
        <source>Burden suits effects in one direction, SKAT a mix of directions, and ACAT-V a few strong variants. SKAT-O and ACAT-O adapt to the gene; joint tests all variants at once.</source>
        <translation>负荷检验适合同向效应，SKAT 适合方向混杂的效应，ACAT-V 适合少数强效变异。SKAT-O 和 ACAT-O 会适应各基因；联合检验同时检验所有变异。</translation>
    </message>
    <message>
        <source>The shares of the burden that are tried: 0 is SKAT and 1 the burden test. Default: 0, 0.01, 0.04, 0.09, 0.25, 0.5 and 1.</source>
        <translation>尝试的负荷比重：0 为 SKAT，1 为负荷检验。默认：0、0.01、0.04、0.09、0.25、0.5 和 1。</translation>
    </message>
    <message>
        <source>Give one of a file of sets (--sets), consequences (--masks) or the width of sliding windows (--window).</source>
        <translation>请提供变异集文件 (--sets)、后果类别 (--masks) 或滑动窗口宽度 (--window) 之一。</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>The gene tests to compare.</source>
        <translation>要比较的基因检验。</translation>
    </message>
    <message>
        <source>Choose at least one method (--method).</source>
        <translation>请至少选择一种方法 (--method)。</translation>
    </message>
    <message>
        <source>Without the genotypes, loci are told apart by distance alone, and so may not be independent.</source>
        <translation>没有基因型时，基因座仅按距离区分，因此可能并不独立。</translation>
    </message>
    <message>
        <source>Significant variants that are not in the genotypes join a locus by distance alone: %1 (%2).</source>
        <translation>不在基因型中的显著变异仅按距离归入基因座：%1（%2）。</translation>
    </message>
    <message>
        <source>Significant variants without a position are in no locus: %1 (%2).</source>
        <translation>没有位置的显著变异不属于任何基因座：%1（%2）。</translation>
    </message>
    <message>
        <source>Leads that are linked to a stronger one further away, and so are hardly signals of their own: %1 (%2).</source>
        <translation>与更远处更强的变异连锁、因而不太可能是独立信号的主导变异：%1（%2）。</translation>
    </message>
    <message>
        <source>Peaks that were joined to a stronger, linked one further away: %1 (%2).</source>
        <translation>已并入更远处更强且连锁的峰的峰：%1（%2）。</translation>
    </message>
    <message>
        <source>Gene positions</source>
        <translation>基因位置</translation>
    </message>
    <message>
        <source>A GTF or GFF3, or a file of sets, for naming loci and for the gene track. Default: the study&apos;s sets.</source>
        <translation>GTF、GFF3 或变异集文件，用于命名基因座和绘制基因轨道。默认：本研究的变异集。</translation>
    </message>
    <message>
        <source>P of a lead variant</source>
        <translation>主导变异的 P 值</translation>
    </message>
    <message>
        <source>A locus needs a variant at least this significant. Default: 5e-8.</source>
        <translation>基因座需要至少如此显著的变异。默认：5e-8。</translation>
    </message>
    <message>
        <source>Weaker variants are not counted in a locus.</source>
        <translation>更弱的变异不计入基因座。</translation>
    </message>
    <message>
        <source>A variant that is linked less closely is another signal.</source>
        <translation>连锁更弱的变异算作另一个信号。</translation>
    </message>
    <message>
        <source>Distance from the lead (kb)</source>
        <translation>与主导变异的距离（kb）</translation>
    </message>
    <message>
        <source>A variant that lies further away is another signal. Default: 1,000, but linked peaks on one chromosome are joined.</source>
        <translation>更远的变异算作另一个信号。默认：1,000，但同一染色体上连锁的峰会合并。</translation>
    </message>
    <message>
        <source>%1 holds genes or sets, and loci are made of variants. Run a scan of the variants.</source>
        <translation>%1 包含的是基因或变异集，而基因座由变异组成。请先扫描变异。</translation>
    </message>
    <message>
        <source>Variants with P up to %1: %2. Loci: %3.</source>
        <translation>P 不超过 %1 的变异：%2。基因座：%3。</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>宽度（毫米）</translation>
    </message>
    <message>
        <source>A journal&apos;s column is about 85 mm wide, and its page 180.</source>
        <translation>期刊单栏宽约 85 毫米，整页约 180 毫米。</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>高度（毫米）</translation>
    </message>
    <message>
        <source>Of the whole figure.</source>
        <translation>指整幅图。</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>字号（磅）</translation>
    </message>
    <message>
        <source>Lines and dots grow and shrink with it.</source>
        <translation>线条和点随之缩放。</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>分辨率（dpi）</translation>
    </message>
    <message>
        <source>For a PNG. Journals ask for 300 or more.</source>
        <translation>用于 PNG。期刊要求 300 或以上。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>In pixels, at 96 per inch.</source>
        <translation>以像素计，每英寸 96 像素。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Genome build</source>
        <translation>基因组版本</translation>
    </message>
    <message>
        <source>Such as GRCh38. Default: what the genotypes&apos; header shows.</source>
        <translation>例如 GRCh38。默认：基因型文件头所示的版本。</translation>
    </message>
    <message>
        <source>Genotyping technology</source>
        <translation>基因分型技术</translation>
    </message>
    <message>
        <source>Such as Genome-wide genotyping array, or Exome-wide sequencing.</source>
        <translation>例如 Genome-wide genotyping array 或 Exome-wide sequencing。</translation>
    </message>
    <message>
        <source>Ancestry category</source>
        <translation>祖源类别</translation>
    </message>
    <message>
        <source>In the Catalog&apos;s words, such as European or East Asian.</source>
        <translation>使用 Catalog 的用语，例如 European 或 East Asian。</translation>
    </message>
    <message>
        <source>With the trait and all covariates</source>
        <translation>有性状及全部协变量</translation>
    </message>
    <message>
        <source>In the cohort&apos;s table</source>
        <translation>队列表格中</translation>
    </message>
    <message>
        <source>withdrew</source>
        <translation>已退出</translation>
    </message>
    <message>
        <source>Enrolled</source>
        <translation>已入组</translation>
    </message>
    <message>
        <source>the sample failed</source>
        <translation>样本失败</translation>
    </message>
    <message>
        <source>on the list of exclusions</source>
        <translation>在排除名单上</translation>
    </message>
    <message>
        <source>not selected by the design</source>
        <translation>未被设计选中</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>已选中</translation>
    </message>
    <message>
        <source>The study has no results to report. Run an analysis first.</source>
        <translation>本研究没有可报告的结果。请先运行分析。</translation>
    </message>
    <message>
        <source>The study has changed since these results were made, so a report would describe them wrongly. Run the analysis again.</source>
        <translation>得到这些结果之后研究已有改动，报告会描述有误。请重新运行分析。</translation>
    </message>
    <message>
        <source>There is no record of the settings that made these results. The methods are described by the study&apos;s settings: check that they are the same.</source>
        <translation>没有产生这些结果的设置记录。方法按本研究的设置描述：请核对两者是否一致。</translation>
    </message>
    <message>
        <source>left out after the genotype checks</source>
        <translation>基因型检查后排除</translation>
    </message>
    <message>
        <source>no genotypes</source>
        <translation>没有基因型</translation>
    </message>
    <message>
        <source>no value for a term of the test, or in neither group</source>
        <translation>缺少检验中某项的值，或不属于任一组</translation>
    </message>
    <message>
        <source>Analysed</source>
        <translation>已分析</translation>
    </message>
    <message>
        <source>%1 has no column %2, which the GWAS Catalog needs. Export a scan of variants.</source>
        <translation>%1 没有 GWAS Catalog 所需的 %2 列。请导出变异扫描的结果。</translation>
    </message>
    <message>
        <source>Variants written: %1.</source>
        <translation>已写入的变异：%1。</translation>
    </message>
    <message>
        <source>no effect, standard error or frequency</source>
        <translation>没有效应、标准误或频率</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>没有位置</translation>
    </message>
    <message>
        <source>not on chromosome 1 to 22, X, Y or MT</source>
        <translation>不在 1 至 22、X、Y 或 MT 染色体上</translation>
    </message>
    <message>
        <source>alleles other than A, C, G and T</source>
        <translation>等位基因不是 A、C、G、T</translation>
    </message>
    <message>
        <source>Variants that the format cannot hold (%1): %2 (%3).</source>
        <translation>该格式无法容纳的变异（%1）：%2（%3）。</translation>
    </message>
    <message>
        <source>%1 has no variant for the GWAS Catalog. %2</source>
        <translation>%1 没有可提交给 GWAS Catalog 的变异。%2</translation>
    </message>
    <message>
        <source>The GWAS Catalog takes tab-separated text. End the name %1 in .tsv or .tsv.gz.</source>
        <translation>GWAS Catalog 接受制表符分隔的文本。请让名称 %1 以 .tsv 或 .tsv.gz 结尾。</translation>
    </message>
    <message>
        <source>The metadata are in %1.</source>
        <translation>元数据位于 %1。</translation>
    </message>
    <message>
        <source>The GWAS Catalog also asks for: %1.</source>
        <translation>GWAS Catalog 还需要：%1。</translation>
    </message>
    <message>
        <source>In unrelated people, this gives a power of %1% for %2.</source>
        <translation>在无亲缘关系的人群中，对于%2，功效为 %1%。</translation>
    </message>
    <message>
        <source>A random sample would need %1 people for the same.</source>
        <translation>随机样本需要 %1 人才能达到同样的功效。</translation>
    </message>
    <message>
        <source>The power reaches 80% at %1.</source>
        <translation>在%1 时功效达到 80%。</translation>
    </message>
    <message>
        <source>The analysis was done with Tailwise %1.</source>
        <translation>分析使用 Tailwise %1 完成。</translation>
    </message>
    <message>
        <source>Genotypes at %1 variants were available for the %2 people who were analysed.</source>
        <translation>被分析的 %2 人有 %1 个变异的基因型。</translation>
    </message>
    <message>
        <source>Checks of the analysed samples flagged none.</source>
        <translation>对所分析样本的检查未标记任何样本。</translation>
    </message>
    <message>
        <source>Checks of the analysed samples flagged %1, which were kept.</source>
        <translation>对所分析样本的检查标记了 %1 个样本，均予保留。</translation>
    </message>
    <message>
        <source>Imputed dosages were used.</source>
        <translation>使用了填补的剂量。</translation>
    </message>
    <message>
        <source>a minor allele frequency of %1</source>
        <translation>次要等位基因频率 %1</translation>
    </message>
    <message>
        <source>%1 copies of the minor allele</source>
        <translation>%1 个次要等位基因拷贝</translation>
    </message>
    <message>
        <source>a call rate of %1</source>
        <translation>检出率 %1</translation>
    </message>
    <message>
        <source>an imputation r² of %1</source>
        <translation>填补 r² %1</translation>
    </message>
    <message>
        <source>A variant needed at least %1.</source>
        <translation>变异至少需要达到：%1。</translation>
    </message>
    <message>
        <source>Records that had failed a filter of the variant caller were left out.</source>
        <translation>未通过变异检测过滤的记录已被排除。</translation>
    </message>
    <message>
        <source>Only the region %1 was analysed.</source>
        <translation>仅分析了区域 %1。</translation>
    </message>
    <message>
        <source>Kinship (%1) and principal components (%2) were estimated from common variants.</source>
        <translation>亲缘系数（%1）和主成分（%2）由常见变异估计。</translation>
    </message>
    <message>
        <source>Association was tested with a score test of the null model&apos;s residuals.</source>
        <translation>关联采用零模型残差的得分检验。</translation>
    </message>
    <message>
        <source>Association was tested with a score test of the residuals, as normal scores of their ranks in the whole cohort.</source>
        <translation>关联采用残差的得分检验，残差取其在整个队列中秩的正态得分。</translation>
    </message>
    <message>
        <source>The test takes the genotypes as random given the trait, and so is valid under the selection. Small p-values came from the exact distribution or a saddlepoint approximation (as in %1).</source>
        <translation>该检验在给定性状时将基因型视为随机，因此在此抽样下有效。较小的 P 值来自精确分布或鞍点近似（同 %1）。</translation>
    </message>
    <message>
        <source>Association was tested with a score test that weights each person by the inverse of their chance of selection (%1).</source>
        <translation>关联采用以入选概率倒数对每人加权的得分检验（%1）。</translation>
    </message>
    <message>
        <source>Association was tested by sieve maximum likelihood (%1).</source>
        <translation>关联采用筛极大似然法检验（%1）。</translation>
    </message>
    <message>
        <source>The two groups were compared with the %1 test of their genotype counts.</source>
        <translation>两组的基因型计数用%1检验比较。</translation>
    </message>
    <message>
        <source>Association was tested with the %1 score test (%2).</source>
        <translation>关联采用%1得分检验（%2）。</translation>
    </message>
    <message>
        <source>A linear mixed model allowed for relatedness, with the tested chromosome left out of the relationship matrix (%1).</source>
        <translation>线性混合模型校正了亲缘关系，关系矩阵不含被检验的染色体（%1）。</translation>
    </message>
    <message>
        <source>Principal components as covariates: %1.</source>
        <translation>作为协变量的主成分：%1。</translation>
    </message>
    <message>
        <source>The test was not adjusted for relatedness or ancestry.</source>
        <translation>检验未校正亲缘关系或祖源。</translation>
    </message>
    <message>
        <source>Further covariates came from %1.</source>
        <translation>其他协变量来自 %1。</translation>
    </message>
    <message>
        <source>The analysis was conditioned on %1.</source>
        <translation>分析以 %1 为条件。</translation>
    </message>
    <message>
        <source>The tested term was each variant&apos;s interaction with %1.</source>
        <translation>被检验的项是各变异与 %1 的交互作用。</translation>
    </message>
    <message>
        <source>Carriers of the minor allele were compared between the two groups (statistic: %1; p-value: %2; %3).</source>
        <translation>比较了两组中次要等位基因的携带者（统计量：%1；P 值：%2；%3）。</translation>
    </message>
    <message>
        <source>The test was stratified by %1.</source>
        <translation>检验按 %1 分层。</translation>
    </message>
    <message>
        <source>In all, %1 variants were tested.</source>
        <translation>共检验了 %1 个变异。</translation>
    </message>
    <message>
        <source>The genomic inflation factor of the common variants was %1 (%2).</source>
        <translation>常见变异的基因组膨胀因子为 %1（%2）。</translation>
    </message>
    <message>
        <source>None reached P = %1.</source>
        <translation>没有变异达到 P = %1。</translation>
    </message>
    <message>
        <source>The %1 with P up to %2 were clumped as in PLINK (%3): a lead variant took those within %4 kb that had an r² of at least %5 with it among the analysed people.</source>
        <translation>P 不超过 %2 的 %1 个变异按 PLINK 的方法聚类（%3）：主导变异收纳 %4 kb 以内、在被分析者中与其 r² 至少为 %5 的变异。</translation>
    </message>
    <message>
        <source>Clumps on one chromosome whose leads were as closely linked were joined.</source>
        <translation>同一染色体上主导变异同样紧密连锁的聚类已合并。</translation>
    </message>
    <message>
        <source>Number of loci: %1.</source>
        <translation>基因座数：%1。</translation>
    </message>
    <message>
        <source>Each gene&apos;s variants were grouped by their worst consequence in any of its transcripts: %1.</source>
        <translation>各基因的变异按其在任一转录本中最严重的后果分组：%1。</translation>
    </message>
    <message>
        <source>Variants were grouped in sliding windows of %1 bp.</source>
        <translation>变异按 %1 bp 的滑动窗口分组。</translation>
    </message>
    <message>
        <source>Variants were grouped by the genes or sets of %1.</source>
        <translation>变异按 %1 中的基因或变异集分组。</translation>
    </message>
    <message>
        <source>Only variants with a minor allele frequency up to %1 took part.</source>
        <translation>仅纳入次要等位基因频率不超过 %1 的变异。</translation>
    </message>
    <message>
        <source>Variants were weighted by the Beta(1, 25) density of their minor allele frequency.</source>
        <translation>变异按其次要等位基因频率的 Beta(1, 25) 密度加权。</translation>
    </message>
    <message>
        <source>All variants had the same weight.</source>
        <translation>所有变异权重相同。</translation>
    </message>
    <message>
        <source>With %1 tests, the Bonferroni level was %2.</source>
        <translation>共 %1 次检验，Bonferroni 水平为 %2。</translation>
    </message>
    <message>
        <source>Each set had a burden test.</source>
        <translation>每个变异集进行了负荷检验。</translation>
    </message>
    <message>
        <source>Each set was tested with SKAT (%1).</source>
        <translation>每个变异集用 SKAT 检验（%1）。</translation>
    </message>
    <message>
        <source>The variants of each set were tested jointly.</source>
        <translation>每个变异集内的变异进行了联合检验。</translation>
    </message>
    <message>
        <source>Each set was tested with SKAT-O (%1), over ρ = %2.</source>
        <translation>每个变异集用 SKAT-O 检验（%1），ρ = %2。</translation>
    </message>
    <message>
        <source>Each set was tested with ACAT-V (%1), with the variants of up to %2 copies pooled.</source>
        <translation>每个变异集用 ACAT-V 检验（%1），拷贝数不超过 %2 的变异予以合并。</translation>
    </message>
    <message>
        <source>Each set was tested with ACAT-O (%1), as the Cauchy combination of the burden test, SKAT (%2) and ACAT-V.</source>
        <translation>每个变异集用 ACAT-O 检验（%1），即负荷检验、SKAT（%2）和 ACAT-V 的柯西组合。</translation>
    </message>
    <message>
        <source>The picture would be too large. Lower its resolution (--dpi), or save it as PDF or SVG.</source>
        <translation>图片会过大。请降低分辨率 (--dpi)，或保存为 PDF 或 SVG。</translation>
    </message>
    <message>
        <source>Press Simulate to compare the gene tests under each design, for a gene of rare variants.</source>
        <translation>点击“模拟”，针对含罕见变异的基因比较各设计下的基因检验。</translation>
    </message>
    <message>
        <source>These results have no loci.</source>
        <translation>这些结果没有基因座。</translation>
    </message>
    <message>
        <source>This needs the study that the results came from, with its cohort and its genotypes.</source>
        <translation>此操作需要产生这些结果的研究及其队列和基因型。</translation>
    </message>
    <message>
        <source>Maximum minor allele frequency</source>
        <translation>次要等位基因频率上限</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>您是指 %1 吗？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is fitted as one slope, but the trait does not follow its numbers in a line. If they are codes, take them as categories (--categorical %1).</source>
        <translation>“%1”按单一斜率拟合，但性状并不随其数值呈线性变化。如果这些是编码，请将其视为类别（--categorical %1）。</translation>
    </message>
    <message>
        <source>The residuals are skewed (skewness %1). Consider the best split between the tails.</source>
        <translation>残差呈偏态（偏度 %1）。可考虑两尾之间的最佳分配。</translation>
    </message>
    <message>
        <source>The residuals are skewed (skewness %1). Consider a transform (--transform %2), or the best split between the tails.</source>
        <translation>残差呈偏态（偏度 %1）。可考虑变换（--transform %2），或两尾之间的最佳分配。</translation>
    </message>
    <message>
        <source>Minimum minor allele frequency</source>
        <translation>次要等位基因频率下限</translation>
    </message>
    <message>
        <source>Minimum minor allele count</source>
        <translation>次要等位基因计数下限</translation>
    </message>
    <message>
        <source>Minimum call rate</source>
        <translation>检出率下限</translation>
    </message>
    <message>
        <source>Minimum imputation quality</source>
        <translation>填补质量下限</translation>
    </message>
    <message>
        <source>Minimum r² with the lead</source>
        <translation>与主导变异的 r² 下限</translation>
    </message>
    <message>
        <source>%1 replaces %2</source>
        <translation>%1 替换 %2</translation>
    </message>
    <message>
        <source>to be found</source>
        <translation>待求</translation>
    </message>
    <message>
        <source>Follow %1 people and genotype %2 by the optimal design: a power of %3% for %4.</source>
        <translation>随访 %1 人，并按最优设计对 %2 人分型：功效 %3%，费用 %4。</translation>
    </message>
    <message>
        <source>Variance explained by covariates</source>
        <translation>协变量解释的方差</translation>
    </message>
    <message>
        <source>Automatic, from the test</source>
        <translation>自动（依检验而定）</translation>
    </message>
    <message>
        <source>Automatic, from the design</source>
        <translation>自动（依设计而定）</translation>
    </message>
    <message>
        <source>Correlations for SKAT-O (ρ)</source>
        <translation>SKAT-O 的相关系数（ρ）</translation>
    </message>
    <message>
        <source>Related if kinship is above</source>
        <translation>亲缘系数高于此值即为亲属</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Automatic, from the trait</source>
        <translation>自动（依性状而定）</translation>
    </message>
    <message>
        <source>Minimum number of carriers</source>
        <translation>携带者数下限</translation>
    </message>
    <message>
        <source>Maximum number of carriers</source>
        <translation>携带者数上限</translation>
    </message>
    <message>
        <source>Variance explained by the exposure</source>
        <translation>暴露解释的方差</translation>
    </message>
    <message>
        <source>Variance explained by the variant</source>
        <translation>变异解释的方差</translation>
    </message>
    <message>
        <source>Share taken from the top</source>
        <translation>取自上端的比例</translation>
    </message>
    <message>
        <source>Share taken from the bottom</source>
        <translation>取自下端的比例</translation>
    </message>
    <message>
        <source>r² with the causal variant</source>
        <translation>与因果变异的 r²</translation>
    </message>
    <message>
        <source>Draw a curve over</source>
        <translation>曲线的横轴</translation>
    </message>
    <message>
        <source>Find the cheapest shares</source>
        <translation>求费用最低的比例</translation>
    </message>
    <message>
        <source>Number of traits</source>
        <translation>性状数</translation>
    </message>
    <message>
        <source>Correlation between traits</source>
        <translation>性状间的相关系数</translation>
    </message>
    <message>
        <source>People from each tail</source>
        <translation>每个尾部的人数</translation>
    </message>
    <message>
        <source>Significance level for a gene</source>
        <translation>基因的显著性水平</translation>
    </message>
    <message>
        <source>For 20,000 genes it is exome-wide (2.5e-6). Without it, the level for variants holds.</source>
        <translation>对 20,000 个基因，取全外显子组水平（2.5e-6）。不填则沿用变异的水平。</translation>
    </message>
    <message>
        <source>Price of screening one person</source>
        <translation>筛查一人的价格</translation>
    </message>
    <message>
        <source>Price of genotyping one person</source>
        <translation>分型一人的价格</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>货币</translation>
    </message>
    <message>
        <source>Such as EUR. It labels the sums, and converts nothing.</source>
        <translation>例如 CNY。仅用于标注金额，不作换算。</translation>
    </message>
    <message>
        <source>Share of variants with an effect</source>
        <translation>有效应的变异比例</translation>
    </message>
    <message>
        <source>Share that lower the trait</source>
        <translation>使性状降低的比例</translation>
    </message>
    <message>
        <source>Size of the effects (c)</source>
        <translation>效应大小（c）</translation>
    </message>
    <message>
        <source>One run is of genes and the other of variants. Choose two of the same kind.</source>
        <translation>一次运行针对基因，另一次针对变异。请选择同类的两次运行。</translation>
    </message>
    <message>
        <source>Significant in both: %1. Only in &quot;%2&quot;: %3. Only in &quot;%4&quot;: %5.</source>
        <translation>两者均显著：%1。仅“%2”：%3。仅“%4”：%5。</translation>
    </message>
    <message>
        <source>The two runs have no test in common. Check that they are of the same variants or genes.</source>
        <translation>两次运行没有共同的检验。请确认它们针对相同的变异或基因。</translation>
    </message>
    <message>
        <source>Tested in both: %1. Only in &quot;%2&quot;: %3. Only in &quot;%4&quot;: %5.</source>
        <translation>两者均已检验：%1。仅“%2”：%3。仅“%4”：%5。</translation>
    </message>
    <message>
        <source>P of other variants in a locus</source>
        <translation>基因座内其他变异的 P 值</translation>
    </message>
    <message>
        <source>The results of &quot;%1&quot; were kept in %2, which is gone. Put the file back, or run the analysis again.</source>
        <translation>“%1”的结果保存在 %2，但该文件已不存在。请放回文件，或重新运行分析。</translation>
    </message>
    <message>
        <source>The results of &quot;%1&quot; were kept in %2, which now holds others. Put the file back, or run the analysis again.</source>
        <translation>“%1”的结果保存在 %2，但该文件现在存的是其他结果。请放回原文件，或重新运行分析。</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>运行 %1</translation>
    </message>
    <message>
        <source>%1 has changed, and no longer holds the results of &quot;%2&quot;.</source>
        <translation>%1 已更改，不再含有“%2”的结果。</translation>
    </message>
    <message>
        <source>More tables, joined by ID</source>
        <translation>按 ID 连接的其他表</translation>
    </message>
    <message>
        <source>Number of jobs</source>
        <translation>作业数</translation>
    </message>
    <message>
        <source>This needs a cohort and a plan (--design case-cohort).</source>
        <translation>这需要队列和方案（--design case-cohort）。</translation>
    </message>
    <message>
        <source>Screen %1 people and genotype the %2 with the most extreme residuals: a power of %3% for %4.</source>
        <translation>筛查 %1 人，对残差最极端的 %2 人分型：功效 %3%，费用 %4。</translation>
    </message>
    <message>
        <source>The significance level is 5e-8, which is for single variants. Genes usually have 2.5e-6 (--gene-alpha exome-wide).</source>
        <translation>显著性水平为 5e-8，适用于单个变异。基因通常取 2.5e-6（--gene-alpha exome-wide）。</translation>
    </message>
    <message>
        <source>Checksum of the table</source>
        <translation>表的校验和</translation>
    </message>
    <message>
        <source>People on the list</source>
        <translation>名单人数</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>The settings of &quot;%1&quot; are not known.</source>
        <translation>“%1”的设置未知。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was run with another file for &quot;%2&quot;: %3. Choose that file first.</source>
        <translation>运行“%1”时，“%2”用的是另一个文件：%3。请先选择该文件。</translation>
    </message>
    <message>
        <source>That run is no longer in the history.</source>
        <translation>该运行已不在历史记录中。</translation>
    </message>
    <message>
        <source>Meta-analysis</source>
        <translation>荟萃分析</translation>
    </message>
    <message>
        <source>variants</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>genes</source>
        <translation>基因</translation>
    </message>
    <message>
        <source>exact tests</source>
        <translation>精确检验</translation>
    </message>
    <message>
        <source>%1 held the results of &quot;%2&quot;, which therefore leaves the history. To keep a large run, give the next one another file (--out).</source>
        <translation>%1 原存有“%2”的结果，该运行因此移出历史记录。要保留大型运行，请为下一次运行指定另一个文件（--out）。</translation>
    </message>
    <message>
        <source>The study has no runs. Run an analysis, and save it with the study (--save-study).</source>
        <translation>该研究没有运行记录。请运行分析并随研究保存（--save-study）。</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>%1“%2”</translation>
    </message>
    <message>
        <source>The study has no run &quot;%1&quot;. Give the number or the name of one of these: %2.</source>
        <translation>该研究没有运行“%1”。请给出其中之一的编号或名称：%2。</translation>
    </message>
    <message>
        <source>A run needs a name.</source>
        <translation>运行需要名称。</translation>
    </message>
    <message>
        <source>Another run is called &quot;%1&quot;. Choose another name.</source>
        <translation>已有运行名为“%1”。请另选名称。</translation>
    </message>
    <message>
        <source>The genotypes are not those of this study&apos;s list: only %1 of the %2 people who have them are on it. If the sample was selected elsewhere, analyse whoever has genotypes.</source>
        <translation>这些基因型与本研究的名单不符：有基因型的 %2 人中只有 %1 人在名单上。如果样本是在别处选定的，请分析所有已分型者。</translation>
    </message>
    <message>
        <source>The two runs have the same settings.</source>
        <translation>两次运行的设置相同。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Run A</source>
        <translation>运行 A</translation>
    </message>
    <message>
        <source>Run B</source>
        <translation>运行 B</translation>
    </message>
    <message>
        <source>There is no comparison to save yet.</source>
        <translation>尚无可保存的比较。</translation>
    </message>
    <message>
        <source>This command reads the runs from the study&apos;s file. Save the study first.</source>
        <translation>此命令从研究文件读取运行记录。请先保存研究。</translation>
    </message>
    <message>
        <source>The most extreme of those who are not yet on the list.</source>
        <translation>尚未列入名单者中最极端的人。</translation>
    </message>
    <message>
        <source>Without covariates, the trait itself is ranked.</source>
        <translation>没有协变量时，按性状本身排序。</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>尾部</translation>
    </message>
    <message>
        <source>Both tails</source>
        <translation>两尾</translation>
    </message>
    <message>
        <source>Name in the list</source>
        <translation>名单中的名称</translation>
    </message>
    <message>
        <source>Only in the stratum</source>
        <translation>仅限此层</translation>
    </message>
    <message>
        <source>A level of the design&apos;s strata, or a condition such as site=north.</source>
        <translation>设计分层的一个水平，或 site=north 这样的条件。</translation>
    </message>
    <message>
        <source>Only if yes in the column</source>
        <translation>仅限此列为“是”者</translation>
    </message>
    <message>
        <source>Known marker</source>
        <translation>已知标记</translation>
    </message>
    <message>
        <source>A column with 0, 1 or 2 copies of an allele.</source>
        <translation>记录某等位基因 0、1 或 2 个拷贝的列。</translation>
    </message>
    <message>
        <source>Use of the marker</source>
        <translation>标记的用法</translation>
    </message>
    <message>
        <source>As many of each genotype</source>
        <translation>各基因型人数相同</translation>
    </message>
    <message>
        <source>The most copies first</source>
        <translation>拷贝数多者优先</translation>
    </message>
    <message>
        <source>With a budget, this finds the most power. Without, it finds the least cost for the target power.</source>
        <translation>给定预算时求最高功效；否则求达到目标功效的最低费用。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>The model or the design has changed since these results were made. Run the analysis again, or go back to their settings on the History page.</source>
        <translation>得出这些结果后，模型或设计已更改。请重新运行分析，或在“历史”页恢复当时的设置。</translation>
    </message>
    <message>
        <source>Selected, but without data from the lab: %1 (%2).</source>
        <translation>已入选但没有实验室数据：%1（%2）。</translation>
    </message>
    <message>
        <source>With data from the lab but not selected, and so not used: %1 (%2).</source>
        <translation>有实验室数据但未入选，因此未使用：%1（%2）。</translation>
    </message>
    <message>
        <source>With data from the lab but left out of the model: %1 (%2).</source>
        <translation>有实验室数据但未进入模型：%1（%2）。</translation>
    </message>
    <message>
        <source>The robust weighted test has no form for an interaction. Use --test weighted.</source>
        <translation>稳健加权检验不适用于交互作用。请使用 --test weighted。</translation>
    </message>
    <message>
        <source>Robust, weighted</source>
        <translation>稳健加权</translation>
    </message>
    <message>
        <source>The residuals have heavy tails (excess kurtosis %1). If those are errors of measurement, the extremes buy less power than for a normal trait.</source>
        <translation>残差呈厚尾（超额峰度 %1）。如果这是测量误差所致，极端个体带来的功效会低于正态性状。</translation>
    </message>
    <message>
        <source>We will genotype all %4 of them.</source>
        <translation>我们将对全部 %4 人分型。</translation>
    </message>
    <message>
        <source>We will genotype a random sample of %4 people.</source>
        <translation>我们将对 %4 人的随机样本分型。</translation>
    </message>
    <message>
        <source>We will genotype %4 people: the %1 with the lowest and the %2 with the highest values of the trait.</source>
        <translation>我们将对 %4 人分型：性状值最低的 %1 人和最高的 %2 人。</translation>
    </message>
    <message>
        <source>We will genotype %4 people: the %1 with the lowest and the %2 with the highest residuals (Bjørnland et al., Statistics in Medicine 2018).</source>
        <translation>我们将对 %4 人分型：残差最低的 %1 人和最高的 %2 人（Bjørnland 等，Statistics in Medicine 2018）。</translation>
    </message>
    <message>
        <source>We will genotype the %4 people who lie beyond their individual thresholds.</source>
        <translation>我们将对超出各自阈值的 %4 人分型。</translation>
    </message>
    <message>
        <source>We will genotype %4 people in a case-cohort design: a random reference sample of %1, and %2 more from the tails of the traits in the plan.</source>
        <translation>我们将按病例-队列设计对 %4 人分型：%1 人的随机参照样本，另有 %2 人来自计划中各性状的尾部。</translation>
    </message>
    <message>
        <source>We will genotype %4 cases and controls who are discordant for %3 (Zhang et al. 2006).</source>
        <translation>我们将对在 %3 上不一致的 %4 名病例和对照分型（Zhang 等，2006）。</translation>
    </message>
    <message>
        <source>We will genotype %4 cases and controls, drawn at random in numbers as equal as the cohort allows.</source>
        <translation>我们将对 %4 名病例和对照分型，两组随机抽取，人数在队列允许的范围内尽量相等。</translation>
    </message>
    <message>
        <source>We will genotype %4 people: cases, and controls matched to them on the covariates.</source>
        <translation>我们将对 %4 人分型：病例，以及按协变量与之匹配的对照。</translation>
    </message>
    <message>
        <source>We will genotype the %4 people who together carry the most information on a genetic effect (Tao, Zeng and Lin, JASA 2020).</source>
        <translation>我们将对合起来携带遗传效应信息最多的 %4 人分型（Tao、Zeng 和 Lin，JASA 2020）。</translation>
    </message>
    <message>
        <source>People, n</source>
        <translation>人数，n</translation>
    </message>
    <message>
        <source>the upper tail&apos;s mean or share less the lower tail&apos;s</source>
        <translation>上尾的均值或比例减去下尾的均值或比例</translation>
    </message>
    <message>
        <source>the cases&apos; mean or share less the controls&apos;</source>
        <translation>病例的均值或比例减去对照的均值或比例</translation>
    </message>
    <message>
        <source>the selected people&apos;s mean or share less that of the rest</source>
        <translation>入选者的均值或比例减去其余人的均值或比例</translation>
    </message>
    <message>
        <source>Mean (SD) or n (%) in each selected group and in the rest of the cohort. The standardised difference is %1, over their pooled SD.</source>
        <translation>各入选组及队列其余人的均值（标准差）或 n（%）。标准化差异为%1，再除以两者的合并标准差。</translation>
    </message>
    <message>
        <source>%1, mean (SD)</source>
        <translation>%1，均值（标准差）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 different values, too many for Table 1. Choose a column of numbers, or one with at most %3 categories (--describe).</source>
        <translation>“%1”有 %2 个不同的取值，对表 1 来说太多。请选择数值列，或至多有 %3 个类别的列（--describe）。</translation>
    </message>
    <message>
        <source>%1 (%2%)</source>
        <translation>%1（%2%）</translation>
    </message>
    <message>
        <source>%1 = %2, n (%)</source>
        <translation>%1 = %2，n（%）</translation>
    </message>
    <message>
        <source>%1 missing, n</source>
        <translation>%1 缺失，n</translation>
    </message>
    <message>
        <source>A percent change needs a trait whose logarithm is taken, and which is not standardised. Give the effect in another way (--beta, --effect-sd or --variance-explained).</source>
        <translation>百分比变化要求性状已取对数且未经标准化。请用其他方式给出效应（--beta、--effect-sd 或 --variance-explained）。</translation>
    </message>
    <message>
        <source>Per allele, in that trait&apos;s units. With no effect on the tested trait, this shows when the unweighted tests mislead.</source>
        <translation>每个等位基因的效应，以该性状的单位计。若对被检验的性状没有效应，可由此看出未加权检验何时会产生误导。</translation>
    </message>
    <message>
        <source>Percent change per allele</source>
        <translation>每等位基因的百分比变化</translation>
    </message>
    <message>
        <source>After a logarithm: 5 means that each allele multiplies the trait by 1.05.</source>
        <translation>取对数之后：5 表示每个等位基因使性状乘以 1.05。</translation>
    </message>
    <message>
        <source>In units of the trait after any transform, or a log odds or hazard ratio.</source>
        <translation>以性状变换之后的单位计，或为比值比、风险比的对数。</translation>
    </message>
    <message>
        <source>or in SDs</source>
        <translation>或以标准差计</translation>
    </message>
    <message>
        <source>The effect per allele in SDs of what the covariates leave of the trait, on the scale on which the allele acts.</source>
        <translation>每等位基因效应，以性状中协变量未能解释部分的标准差计，尺度为等位基因起作用的尺度。</translation>
    </message>
    <message>
        <source>The variant&apos;s share of the variance that the covariates leave, such as 1%.</source>
        <translation>该变异在协变量未能解释的方差中所占的比例，例如 1%。</translation>
    </message>
    <message>
        <source>Unit of the trait</source>
        <translation>性状的单位</translation>
    </message>
    <message>
        <source>Such as mmHg. It labels the effect, and converts nothing.</source>
        <translation>例如 mmHg。它只用于标注效应，不做任何换算。</translation>
    </message>
    <message>
        <source>Samples that will fail</source>
        <translation>预计失败的样本</translation>
    </message>
    <message>
        <source>The share of the samples that are paid for but give no genotypes, such as 5%.</source>
        <translation>已付费但得不到基因型的样本比例，例如 5%。</translation>
    </message>
    <message>
        <source>The allele acts on</source>
        <translation>等位基因作用于</translation>
    </message>
    <message>
        <source>Ranks suit a trait that is skewed, rounded or cut off at a limit. Values suit only one to which an allele truly adds a fixed amount.</source>
        <translation>秩适用于偏态、经过取整或在某一界限处截断的性状。数值只适用于等位基因确实使其增加固定量的性状。</translation>
    </message>
    <message>
        <source>Ranks for the robust test, values for the others</source>
        <translation>稳健检验用秩，其他检验用数值</translation>
    </message>
    <message>
        <source>The ranks (a latent scale)</source>
        <translation>秩（潜在尺度）</translation>
    </message>
    <message>
        <source>The recorded values</source>
        <translation>记录的数值</translation>
    </message>
    <message>
        <source>Size of the effects (c), in SDs</source>
        <translation>效应大小（c），以标准差计</translation>
    </message>
    <message>
        <source>A causal variant&apos;s effect is c × |log10 MAF|, in SDs of the residual. With 0.2, an allele of frequency 0.001 has 0.6 SD.</source>
        <translation>因果变异的效应为 c × |log10 MAF|，以残差标准差计。取 0.2 时，频率为 0.001 的等位基因的效应为 0.6 个标准差。</translation>
    </message>
    <message>
        <source>50% takes both tails equally, and 0 only the upper.</source>
        <translation>50% 表示两尾各取一半，0 表示只取上尾。</translation>
    </message>
    <message>
        <source>Only this cohort</source>
        <translation>仅限此队列</translation>
    </message>
    <message>
        <source>The people are already measured, and there are no more of them.</source>
        <translation>这些人已经测量过，且不会再有更多人。</translation>
    </message>
    <message>
        <source>Recruit more people if that pays</source>
        <translation>如果划算，就招募更多人</translation>
    </message>
    <message>
        <source>The cohort&apos;s people are already measured, and only further ones are charged for screening.</source>
        <translation>队列中的人已经测量过，只对新增的人计算筛查费用。</translation>
    </message>
    <message>
        <source>Allele frequencies of the table</source>
        <translation>表中的等位基因频率</translation>
    </message>
    <message>
        <source>The smallest detectable effect is given for each.</source>
        <translation>对每个频率给出最小可检出效应。</translation>
    </message>
    <message>
        <source>Columns of Table 1</source>
        <translation>表 1 的列</translation>
    </message>
    <message>
        <source>Any columns of the cohort table. Default: the trait and the covariates.</source>
        <translation>队列表中的任意列。默认：性状和协变量。</translation>
    </message>
    <message>
        <source>the trait and the covariates</source>
        <translation>性状和协变量</translation>
    </message>
    <message>
        <source>%1 keeps the weighted test that made its results. For a new analysis, the default test now has more power (--test auto).</source>
        <translation>%1 保留得出其结果的加权检验。对于新的分析，现在的默认检验功效更高（--test auto）。</translation>
    </message>
    <message>
        <source>Give either --this-cohort or --recruit-more, not both.</source>
        <translation>请给出 --this-cohort 或 --recruit-more，不能同时给出。</translation>
    </message>
    <message>
        <source>Recruit and measure %1 more people.</source>
        <translation>再招募并测量 %1 人。</translation>
    </message>
    <message>
        <source>Of the %1 people, genotype the %2 with the most extreme residuals: a power of %3% for %4.</source>
        <translation>在这 %1 人中，对残差最极端的 %2 人分型：功效 %3%，费用 %4。</translation>
    </message>
    <message>
        <source>Of the %1 people, genotype %2 by the optimal design: a power of %3% for %4.</source>
        <translation>在这 %1 人中，按最优设计对 %2 人分型：功效 %3%，费用 %4。</translation>
    </message>
    <message>
        <source>Recruiting more does not pay.</source>
        <translation>招募更多人并不划算。</translation>
    </message>
    <message>
        <source>This cohort does not reach a power of %1%, however many are genotyped. Recruit more people (--recruit-more), or aim at a larger effect.</source>
        <translation>无论对多少人分型，此队列都达不到 %1% 的功效。请招募更多人（--recruit-more），或以更大的效应为目标。</translation>
    </message>
    <message>
        <source>log %1</source>
        <translation>%1 的对数</translation>
    </message>
    <message>
        <source>%1 as a normal score</source>
        <translation>%1 的正态得分</translation>
    </message>
    <message>
        <source>%1, standardised</source>
        <translation>标准化的 %1</translation>
    </message>
    <message>
        <source>normal-score units</source>
        <translation>正态得分单位</translation>
    </message>
    <message>
        <source>units of the trait</source>
        <translation>性状单位</translation>
    </message>
    <message>
        <source>units of %1</source>
        <translation>%1 的单位</translation>
    </message>
    <message>
        <source>a change of %1% in %2</source>
        <translation>%2 变化 %1%</translation>
    </message>
    <message>
        <source>an effect of %1 %2</source>
        <translation>效应 %1 %2</translation>
    </message>
    <message>
        <source>The allele is taken to act on a latent normal scale, before the trait is skewed, rounded or cut off.</source>
        <translation>假定等位基因作用于潜在的正态尺度，即在性状变为偏态、被取整或被截断之前。</translation>
    </message>
    <message>
        <source>The allele is taken to add a fixed amount to the recorded values.</source>
        <translation>假定等位基因使记录的数值增加一个固定量。</translation>
    </message>
    <message>
        <source>The power allows for %1% of the samples failing.</source>
        <translation>功效已考虑 %1% 的样本失败。</translation>
    </message>
    <message>
        <source>The power allows for the known relatives (pairs: %1).</source>
        <translation>功效已考虑已知的亲属（%1 对）。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Give at least one allele frequency for the table (--frequencies).</source>
        <translation>请为该表至少给出一个等位基因频率（--frequencies）。</translation>
    </message>
    <message>
        <source>There is no closed form for the power of this design and test, or its people are too few. Choose another design (--design), or the default test.</source>
        <translation>此设计和检验的功效没有解析公式，或者人数太少。请选择其他设计（--design）或默认检验。</translation>
    </message>
    <message>
        <source>%1: %2 of %3 people. Test: %4, at a significance level of %5.</source>
        <translation>%1：%3 人中的 %2 人。检验：%4，显著性水平 %5。</translation>
    </message>
    <message>
        <source>The marker has an r² of %1 with the causal variant.</source>
        <translation>标记与因果变异的 r² 为 %1。</translation>
    </message>
    <message>
        <source>We will follow a cohort of %1 people, of whom we expect %2% to be cases.</source>
        <translation>我们将随访一个 %1 人的队列，预计其中 %2% 为病例。</translation>
    </message>
    <message>
        <source>We will measure the trait in a cohort of %1 people, and expect a residual SD of %2 %3.</source>
        <translation>我们将在一个 %1 人的队列中测量该性状，预计残差标准差为 %2 %3。</translation>
    </message>
    <message>
        <source>We will study %1 in a cohort of %2 people, of whom %3 are cases.</source>
        <translation>我们将在一个 %2 人的队列中研究 %1，其中 %3 人为病例。</translation>
    </message>
    <message>
        <source>We will study %1, which has been measured in a cohort of %2 people.</source>
        <translation>我们将研究 %1，该性状已在一个 %2 人的队列中测量。</translation>
    </message>
    <message>
        <source>It will be log-transformed.</source>
        <translation>性状将作对数变换。</translation>
    </message>
    <message>
        <source>It will be transformed to normal scores by rank.</source>
        <translation>性状将按秩变换为正态得分。</translation>
    </message>
    <message>
        <source>It will be standardised within each level of %1.</source>
        <translation>性状将在 %1 的每个水平内标准化。</translation>
    </message>
    <message>
        <source>We will adjust for %1.</source>
        <translation>我们将校正 %1。</translation>
    </message>
    <message>
        <source>Selection will be stratified by %1.</source>
        <translation>选择将按 %1 分层。</translation>
    </message>
    <message>
        <source>No two selected people will have a kinship above %1.</source>
        <translation>任何两名入选者的亲缘系数都不会高于 %1。</translation>
    </message>
    <message>
        <source>The analysis will also include the %1 people who already have genotypes.</source>
        <translation>分析还将纳入已有基因型的 %1 人。</translation>
    </message>
    <message>
        <source>We will test for association with the %1 score test.</source>
        <translation>我们将用%1得分检验来检验关联。</translation>
    </message>
    <message>
        <source>Genotyping will cost %1, at %2 a person.</source>
        <translation>分型费用为 %1，每人 %2。</translation>
    </message>
    <message>
        <source>Screening will cost %1, which makes %2 in all.</source>
        <translation>筛查费用为 %1，合计 %2。</translation>
    </message>
    <message>
        <source>The power was calculated with Tailwise %1.</source>
        <translation>功效由 Tailwise %1 计算。</translation>
    </message>
    <message>
        <source>This gives a power of %1% for %2.</source>
        <translation>对于%2，功效为 %1%。</translation>
    </message>
    <message>
        <source>Each score was weighted by the inverse of the person&apos;s chance of selection, stabilised by its mean among people with a like score (after %1).</source>
        <translation>每个得分按该个体入选概率的倒数加权，并用得分相近者的平均权重加以稳定（参照 %1）。</translation>
    </message>
    <message>
        <source>A logarithm suits this trait better: it raises the power from %1% to %2% (--transform log).</source>
        <translation>对数变换更适合此性状：可将功效从 %1% 提高到 %2%（--transform log）。</translation>
    </message>
    <message>
        <source>Normal scores suit this trait better: they raise the power from %1% to %2% (--transform rank-normal).</source>
        <translation>正态得分更适合此性状：可将功效从 %1% 提高到 %2%（--transform rank-normal）。</translation>
    </message>
    <message>
        <source>The residuals are not normal, but no transform would add power.</source>
        <translation>残差不服从正态分布，但任何变换都不会增加功效。</translation>
    </message>
    <message>
        <source>The residuals have heavy tails. If those are errors or other causes, to which the allele only adds a fixed amount (--effect-on values), the power is %1% and not %2%.</source>
        <translation>残差呈厚尾。如果这是误差或其他原因所致，而等位基因只在其上增加一个固定量（--effect-on values），则功效为 %1%，而不是 %2%。</translation>
    </message>
    <message>
        <source>The power for %1 is not known. %2</source>
        <translation>%1 的功效未知。%2</translation>
    </message>
    <message>
        <source>%1: %2%, as good as %3 at random (test: %4).</source>
        <translation>%1：%2%，相当于随机抽取 %3 人（检验：%4）。</translation>
    </message>
    <message>
        <source>No number of people reaches a power of %1%: genotyping all %2 gives %3%. Choose a target up to that.</source>
        <translation>任何人数都达不到 %1% 的功效：对全部 %2 人分型的功效为 %3%。请选择不高于此的目标。</translation>
    </message>
    <message>
        <source>This target needs at least %1.</source>
        <translation>此目标至少需要%1。</translation>
    </message>
    <message>
        <source>A causal variant with a frequency of %1 has %2.</source>
        <translation>频率为 %1 的因果变异：%2。</translation>
    </message>
    <message>
        <source>The power is for %1.</source>
        <translation>功效针对的是%1。</translation>
    </message>
    <message>
        <source>The allele has a frequency of %1 and an effect of %2 SD, or %3% of the residual variance.</source>
        <translation>等位基因频率为 %1，效应为 %2 个标准差，即残差方差的 %3%。</translation>
    </message>
    <message>
        <source>The default in this case-cohort sample is the robust weighted test. The linear and the robust test mislead there if the variant affects another of the traits.</source>
        <translation>此病例-队列样本的默认检验是稳健加权检验。如果该变异影响另一个性状，线性检验和稳健检验在此会产生误导。</translation>
    </message>
    <message>
        <source>In a cohort of %1 people, and unless the axis varies it, for %2.</source>
        <translation>在 %1 人的队列中，除坐标轴所变动的量之外，针对%2。</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>A share such as 30%, for age, sex and the like. For a yes/no trait it is on the scale of log odds.</source>
        <translation>年龄、性别等所占的比例，例如 30%。对于是/否性状，它是在对数比值尺度上的比例。</translation>
    </message>
    <message>
        <source>Table 1</source>
        <translation>表 1</translation>
    </message>
    <message>
        <source>Takes as many people as this sum pays for. Without a cohort, screening is paid first.</source>
        <translation>按这笔经费所能支付的人数选取。没有队列时，先支付筛查费用。</translation>
    </message>
    <message>
        <source>That does not pay for genotyping two people, which costs %1.</source>
        <translation>这不够支付两个人的分型费用（%1）。</translation>
    </message>
    <message>
        <source>The power is for an allele with the same effect, in SDs, on each trait. Test of %1: %2.</source>
        <translation>功效针对的是对每个性状效应相同（以标准差计）的等位基因。%1 的检验：%2。</translation>
    </message>
    <message>
        <source>This design costs %1 more than the budget.</source>
        <translation>此设计的费用比预算多 %1。</translation>
    </message>
    <message>
        <source>The power that the smallest detectable effect has.</source>
        <translation>最小可检出效应所对应的功效。</translation>
    </message>
    <message>
        <source>Table 1 needs a cohort (--cohort or --study).</source>
        <translation>表 1 需要队列（--cohort 或 --study）。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>For the design on the Design page. Its report has all four.</source>
        <translation>针对“设计”页上的设计。其报告包含全部四项。</translation>
    </message>
    <message>
        <source>Smallest detectable effect</source>
        <translation>最小可检出效应</translation>
    </message>
    <message>
        <source>Power for several effects</source>
        <translation>多个效应下的功效</translation>
    </message>
    <message>
        <source>The significance level is %1.</source>
        <translation>显著性水平为 %1。</translation>
    </message>
    <message>
        <source>The closed form assumes many people for each covariate, but the model has %1 terms. Check it by simulation (--simulate).</source>
        <translation>解析公式假定每个协变量对应很多人，但模型有 %1 项。请用模拟核对（--simulate）。</translation>
    </message>
    <message>
        <source>The unrelated people of this cohort do not reach a power of %1%. Allow relatives (--kinship-limit), or recruit more people (--recruit-more).</source>
        <translation>此队列中无亲缘关系的人达不到 %1% 的功效。请允许亲属入选（--kinship-limit），或招募更多人（--recruit-more）。</translation>
    </message>
    <message>
        <source>standardised units</source>
        <translation>标准化单位</translation>
    </message>
    <message>
        <source>an allele frequency of %1</source>
        <translation>等位基因频率 %1</translation>
    </message>
    <message>
        <source>allele frequencies of %1 in the groups</source>
        <translation>各组等位基因频率 %1</translation>
    </message>
    <message>
        <source>Hardly any variant with %1 has %2. Check the effect and its unit.</source>
        <translation>%1 的变异几乎不会有%2。请核对效应及其单位。</translation>
    </message>
    <message>
        <source>We will study %1 in a cohort of %2 people, of whom %3 had the event.</source>
        <translation>我们将在一个 %2 人的队列中研究 %1，其中 %3 人发生了事件。</translation>
    </message>
    <message>
        <source>values of the trait</source>
        <translation>性状值</translation>
    </message>
    <message>
        <source>residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>We will genotype the %1 people with the highest %2.</source>
        <translation>我们将对%2最高的 %1 人分型。</translation>
    </message>
    <message>
        <source>We will genotype the %1 people with the lowest %2.</source>
        <translation>我们将对%2最低的 %1 人分型。</translation>
    </message>
    <message>
        <source>At a two-sided significance level of %1, the study will have a power of %2% for a variant with %3 and %4.</source>
        <translation>在双侧显著性水平 %1 下，对于%3、%4的变异，本研究的功效将为 %2%。</translation>
    </message>
    <message>
        <source>The power will reach %1% if that variant has %2.</source>
        <translation>若该变异为%2，功效将达到 %1%。</translation>
    </message>
    <message>
        <source>Where the table has no effect, none reaches a power of %1% with so few carriers.</source>
        <translation>表中没有给出效应之处，是因为携带者太少，任何效应都达不到 %1% 的功效。</translation>
    </message>
    <message>
        <source>%1, %2 and a significance level of %3</source>
        <translation>%1、%2、显著性水平 %3</translation>
    </message>
    <message>
        <source>The power is for an allele of frequency %1 that explains %2% of a trait&apos;s residual variance, at a significance level of %3.</source>
        <translation>功效针对的是频率为 %1、解释性状残差方差 %2% 的等位基因，显著性水平为 %3。</translation>
    </message>
    <message>
        <source>Some designs have no power to show, because they find too few unrelated people. Ask for fewer (--n), or allow relatives (--kinship-limit).</source>
        <translation>有些设计没有可显示的功效，因为找不到足够多无亲缘关系的人。请减少人数（--n），或允许亲属入选（--kinship-limit）。</translation>
    </message>
    <message>
        <source>The people were selected on %1, so the test allows for a variant&apos;s effect on that trait.</source>
        <translation>这些人是按 %1 入选的，因此检验已考虑变异对该性状的效应。</translation>
    </message>
    <message>
        <source>The robust test allows for it (--test robust).</source>
        <translation>稳健检验会考虑这一点（--test robust）。</translation>
    </message>
    <message>
        <source>The %1 test has no allele frequency groups (--groups). Only the all-case test has.</source>
        <translation>%1 检验没有等位基因频率分组（--groups）。只有全队列检验才有。</translation>
    </message>
    <message>
        <source>the effect could not be refitted and is rough</source>
        <translation>效应无法重新拟合，仅为粗略值</translation>
    </message>
    <message>
        <source>the effect may be much larger: see its interval</source>
        <translation>效应可能大得多：请看其区间</translation>
    </message>
    <message>
        <source>The table holds nobody between the cutoffs, so effects come from the truncated-normal model. It needs a normal trait; with the whole cohort in the table, any shape would do.</source>
        <translation>表中没有位于两个界值之间的人，因此效应来自截断正态模型。该模型要求性状服从正态分布；若表中有整个队列，则任何分布形状都可以。</translation>
    </message>
    <message>
        <source>The table holds nobody between the cutoffs, and the truncated-normal model does not fit it. The p-values hold, but the effects are too large. Load the whole cohort.</source>
        <translation>表中没有位于两个界值之间的人，且截断正态模型无法拟合。P 值仍然有效，但效应偏大。请载入整个队列。</translation>
    </message>
    <message>
        <source>strongly associated with the trait of the selection</source>
        <translation>与入选所依据的性状强相关</translation>
    </message>
    <message>
        <source>The principal components predict %1% of who has a high or a low trait, which is far more than ancestry plausibly could. Check whether the two groups were genotyped on separate plates or in separate batches (--batch), and compare their call rates with &quot;tailwise qc&quot;. Adjusting for such an artefact removes true signals too, and not adjusting gives false ones. Drop the variants that differ between plates, or genotype again on mixed plates.</source>
        <translation>主成分能预测性状高低的 %1%，远超祖源差异所能合理解释的程度。请检查两组是否在不同的板或批次上分型（--batch），并用 &quot;tailwise qc&quot; 比较两组的检出率。校正这种假象会同时去掉真实信号，不校正则会产生假信号。请剔除板间有差异的变异，或在混合排布的板上重新分型。</translation>
    </message>
    <message>
        <source>A column, or another variant&apos;s ID. Adds its product with the variant, beside the variant&apos;s own effect.</source>
        <translation>一列，或另一个变异的 ID。在变异自身效应之外，加入它与该变异的乘积项。</translation>
    </message>
    <message>
        <source>Selected on</source>
        <translation>入选依据</translation>
    </message>
    <message>
        <source>For a sample that was selected elsewhere on another trait: that trait&apos;s column.</source>
        <translation>若样本是在别处按另一性状选出的：该性状所在的列。</translation>
    </message>
    <message>
        <source>The people were selected on another trait or scale. This analysis is not valid if the variant affects that trait. The default test and estimate are.</source>
        <translation>这些人是按另一性状或尺度入选的。若变异影响该性状，则此分析无效。默认的检验和估计仍然有效。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than two values, so --as-measured has no effect.</source>
        <translation>“%1”的取值多于两个，因此 --as-measured 不起作用。</translation>
    </message>
    <message>
        <source>The batch &quot;%1&quot; does not clearly predict which group a person is in.</source>
        <translation>批次“%1”不能明显预测一个人所在的组。</translation>
    </message>
    <message>
        <source>The genotyped people are extreme in &quot;%1&quot;. If they were selected on it, its variants will seem to affect &quot;%2&quot; too, unless it is named as that trait (--selected-on %1).</source>
        <translation>已分型的人在“%1”上处于极端。若他们是按该性状入选的，其变异会看似也影响“%2”，除非把它指定为入选依据（--selected-on %1）。</translation>
    </message>
    <message>
        <source>The trait&apos;s spread depends on &quot;%1&quot;, which this method can take for an interaction.</source>
        <translation>性状的离散程度随“%1”而变，此方法可能把它误当作交互作用。</translation>
    </message>
    <message>
        <source>Another trait</source>
        <translation>另一性状</translation>
    </message>
    <message>
        <source>Analyses this trait in the same people, and allows for their selection on the study&apos;s own.</source>
        <translation>在同一批人中分析此性状，并考虑他们是按研究本身的性状入选的。</translation>
    </message>
    <message>
        <source>the study&apos;s own</source>
        <translation>研究本身的性状</translation>
    </message>
    <message>
        <source>Its transform</source>
        <translation>其变换</translation>
    </message>
    <message>
        <source>Applied to the other trait first.</source>
        <translation>先应用于另一性状。</translation>
    </message>
    <message>
        <source>Its follow-up time</source>
        <translation>其随访时间</translation>
    </message>
    <message>
        <source>If the other trait is an event.</source>
        <translation>若另一性状是事件。</translation>
    </message>
    <message>
        <source>Its value in a case</source>
        <translation>其病例取值</translation>
    </message>
    <message>
        <source>If the other trait is a yes/no answer or an event. Default: the higher of two numbers, or yes.</source>
        <translation>若另一性状是“是/否”回答或事件。默认：两个数中较大者，或“是”。</translation>
    </message>
    <message>
        <source>For the sieve: covariates that may be related to the genotype or measurement, such as ancestry.</source>
        <translation>用于筛法：可能与基因型或测量值相关的协变量，如祖源。</translation>
    </message>
    <message>
        <source>The default method allows for it (--method auto).</source>
        <translation>默认方法会考虑这一点（--method auto）。</translation>
    </message>
    <message>
        <source>The robust method is for genotypes. For --expensive columns, leave out --method.</source>
        <translation>稳健方法用于基因型。对 --expensive 的列，请去掉 --method。</translation>
    </message>
    <message>
        <source>Only the robust method and the linear sieve take a secondary trait. Leave out --method and --family.</source>
        <translation>只有稳健方法和线性筛法接受次要性状。请去掉 --method 和 --family。</translation>
    </message>
    <message>
        <source>The sieve takes a secondary trait as a normal measurement, untransformed, which &quot;%1&quot; is not. Leave out the choice of the sieve: the default takes any kind of trait.</source>
        <translation>筛法把次要性状当作未经变换的正态测量值，而“%1”并非如此。请不要选择筛法：默认方法接受任何类型的性状。</translation>
    </message>
    <message>
        <source>No effect fits these genotypes. The variant may have too few carriers.</source>
        <translation>没有效应能拟合这些基因型。该变异的携带者可能太少。</translation>
    </message>
    <message>
        <source>%1 lacks the number of people, by which z-scores are weighted. Add a column N.</source>
        <translation>%1 缺少用于给 z 值加权的人数。请添加 N 列。</translation>
    </message>
    <message>
        <source>Effects need the trait in one unit in all tables. z-scores do not, but give no pooled effect.</source>
        <translation>合并效应要求各表中性状的单位相同。z 值无此要求，但不给出合并效应。</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>效应</translation>
    </message>
    <message>
        <source>z-scores</source>
        <translation>z 值</translation>
    </message>
    <message>
        <source>This method ignores %1. Only the robust method allows for that.</source>
        <translation>此方法忽略 %1。只有稳健方法会加以考虑。</translation>
    </message>
    <message>
        <source>%1. This method ignores that structure, so its effects may be biased and its intervals too narrow. The robust method allows for relatives and ancestry (--method robust).</source>
        <translation>%1。此方法忽略该结构，因此效应可能有偏，区间可能过窄。稳健方法会考虑亲缘和祖源（--method robust）。</translation>
    </message>
    <message>
        <source>The sieve assumes that the allele&apos;s frequency does not differ with the covariates. Name those with which it may, such as ancestry, in --sieve.</source>
        <translation>筛法假定等位基因频率不随协变量而变。请在 --sieve 中列出可能相关的协变量，如祖源。</translation>
    </message>
    <message>
        <source>The table holds nobody between the cutoffs, so this method&apos;s effects are too large. The default method allows for that (--method auto).</source>
        <translation>表中没有位于两个界值之间的人，因此此方法的效应偏大。默认方法会考虑这一点（--method auto）。</translation>
    </message>
    <message>
        <source>The trait that was analysed was %1.</source>
        <translation>所分析的性状为 %1。</translation>
    </message>
    <message>
        <source>Since the people were selected on %1, the test allowed for each variant&apos;s effect on that trait.</source>
        <translation>由于这些人是按 %1 入选的，检验考虑了每个变异对该性状的效应。</translation>
    </message>
    <message>
        <source>For variants with P up to %1, effects and intervals came from a truncated-normal model (%2).</source>
        <translation>对 P 不超过 %1 的变异，效应和区间来自截断正态模型（%2）。</translation>
    </message>
    <message>
        <source>For variants with P up to %1, effects and their 95% intervals were found by inverting this test, which allows for the selection.</source>
        <translation>对 P 不超过 %1 的变异，效应及其 95% 区间通过反演此检验求得，已考虑样本的选择。</translation>
    </message>
    <message>
        <source>Each lead variant&apos;s effect was also corrected for the winner&apos;s curse, from its likelihood given that it was significant.</source>
        <translation>还根据其在达到显著的条件下的似然，对每个主导变异的效应作了“赢者诅咒”校正。</translation>
    </message>
    <message>
        <source>The trait that is analysed is %1.</source>
        <translation>所分析的性状是 %1。</translation>
    </message>
    <message>
        <source>The robust method follows the kind of the trait. Leave out --family.</source>
        <translation>稳健方法取决于性状的类型。请去掉 --family。</translation>
    </message>
    <message>
        <source>The genotypes have no variant of that ID either (--interaction).</source>
        <translation>基因型中也没有该 ID 的变异（--interaction）。</translation>
    </message>
    <message>
        <source>estimates</source>
        <translation>估计</translation>
    </message>
    <message>
        <source>What to combine</source>
        <translation>合并内容</translation>
    </message>
    <message>
        <source>The trait cannot be its own modifier. Choose another column (--interaction).</source>
        <translation>性状不能作为其自身的修饰因子。请选择另一列（--interaction）。</translation>
    </message>
    <message>
        <source>The table seems to hold only the tails of &quot;%1&quot;. Variants that affect it will then seem to affect &quot;%2&quot; too, and without the other people no test can allow for that. Load the whole cohort, or add &quot;%1&quot; to the covariates to test for effects beyond it.</source>
        <translation>该表似乎只包含“%1”的两端。这样，影响它的变异看起来也会影响“%2”，而没有其余的人，任何检验都无法对此校正。请载入整个队列，或将“%1”加入协变量，以检验它之外的效应。</translation>
    </message>
    <message>
        <source>The extremes are divided between the tails so as to give the most power.</source>
        <translation>极端个体在两端之间的分配以功效最大为准。</translation>
    </message>
    <message>
        <source>Take %1 as categories</source>
        <translation>将 %1 视为类别</translation>
    </message>
    <message>
        <source>someone who has withdrawn</source>
        <translation>一位已退出者</translation>
    </message>
    <message>
        <source>Take %1 as missing</source>
        <translation>将 %1 视为缺失</translation>
    </message>
    <message>
        <source>The only negative values in the column &quot;%1&quot; are %2 (people: %3). They look like codes for &quot;missing&quot;, and such people would fill a tail. If they are codes, declare them (--missing %4, or --missing=%5 for all columns).</source>
        <translation>列“%1”中仅有的负值是 %2（人数：%3）。它们像是“缺失”代码，这些人会占满一个尾部。若确为代码，请声明（--missing %4，或用 --missing=%5 适用于所有列）。</translation>
    </message>
    <message>
        <source>The value %1 in the column &quot;%2&quot; (people: %3) lies far from the others and looks like a code for &quot;missing&quot;. Such people would fill a tail. If it is a code, declare it (--missing %2=%1, or --missing=%1 for all columns).</source>
        <translation>“%2”列中的值 %1（%3 人）远离其他值，像是“缺失”代码。这些人会占满一侧尾部。若确为代码，请加以声明（--missing %2=%1，或用 --missing=%1 适用于所有列）。</translation>
    </message>
    <message>
        <source>Use these cutoffs</source>
        <translation>使用这些界值</translation>
    </message>
    <message>
        <source>The residuals of &quot;%1&quot; have a gap from %2 to %3, so the table seems to hold only the tails. Effects are then several times too large. Load the whole cohort, or give the cutoffs (--design %4 --cutoffs=%2,%3).</source>
        <translation>“%1”的残差在 %2 到 %3 之间有空缺，表中似乎只有两端的人。此时效应会偏大数倍。请载入整个队列，或给出界值（--design %4 --cutoffs=%2,%3）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a gap from %2 to %3, so the table seems to hold only the tails. Effects are then several times too large. Load the whole cohort, or give the cutoffs (--design %4 --cutoffs=%2,%3).</source>
        <translation>“%1”在 %2 到 %3 之间有空缺，表中似乎只有两端的人。此时效应会偏大数倍。请载入整个队列，或给出界值（--design %4 --cutoffs=%2,%3）。</translation>
    </message>
    <message>
        <source>They were selected on %1</source>
        <translation>他们是按 %1 入选的</translation>
    </message>
    <message>
        <source>The imputation quality (--min-info) comes from dosages, but this test counts hard calls. Set it to 0.</source>
        <translation>填补质量（--min-info）由剂量算出，但此检验使用确定的基因型。请将其设为 0。</translation>
    </message>
    <message>
        <source>Samples of people who have withdrawn, which are not used: %1.</source>
        <translation>已退出者的样本（不予使用）：%1。</translation>
    </message>
    <message>
        <source>These settings were cleared, because the table has no such columns: %1.</source>
        <translation>表中没有相应的列，因此已清除这些设置：%1。</translation>
    </message>
    <message>
        <source>The study has changed since these results were made, so the metadata would describe them wrongly. Go back to their settings, or run the analysis again.</source>
        <translation>得到这些结果之后研究已有改动，元数据会描述有误。请恢复当时的设置，或重新运行分析。</translation>
    </message>
    <message>
        <source>%1 (--%2)</source>
        <translation>%1（--%2）</translation>
    </message>
    <message>
        <source>Another program has been saving %1 for ten minutes. Wait for it, or save under another name.</source>
        <translation>另一个程序保存 %1 已有十分钟。请等待，或另存为其他名称。</translation>
    </message>
    <message>
        <source>People who have withdrawn from %1 were taken out of this study too: %2.</source>
        <translation>已从 %1 退出的人也已从本研究中移除：%2。</translation>
    </message>
    <message>
        <source>Another program has saved %1 meanwhile. Its changes were merged with yours.</source>
        <translation>其间另一个程序保存过 %1。其改动已与您的改动合并。</translation>
    </message>
    <message>
        <source>Another program has saved %1 meanwhile with another table or list, so the two cannot be merged. That file keeps its version, and yours was saved as %2. Decide which of them to go on with.</source>
        <translation>其间另一个程序以不同的表或名单保存过 %1，两者无法合并。该文件保留其版本，您的版本已保存为 %2。请决定继续使用哪一个。</translation>
    </message>
    <message>
        <source>The other program changed these settings too, and yours were kept: %1.</source>
        <translation>另一个程序也改动了这些设置，已保留您的值：%1。</translation>
    </message>
    <message>
        <source>The genotypes or another input have changed since these results were made. Run the analysis again.</source>
        <translation>得到这些结果之后，基因型或其他输入已有改动。请重新运行分析。</translation>
    </message>
    <message>
        <source>The classic test for the design</source>
        <translation>该设计的经典检验</translation>
    </message>
    <message>
        <source>The default is the robust method, which gives the scan&apos;s effects. The others are the classic estimators.</source>
        <translation>默认为稳健方法，其效应与扫描的一致。其余是经典估计量。</translation>
    </message>
    <message>
        <source>Variants of %1 whose positions were taken from %2: %3.</source>
        <translation>%1 中位置取自 %2 的变异：%3。</translation>
    </message>
    <message>
        <source>%1 took &quot;%2&quot;, which has two values, as a measurement. Its people and its results are kept. The trait now has a logistic model, so its power is lower than was promised, an effect (--beta) is a log odds ratio, and a new robust scan differs a little. The classic tests give what they gave.</source>
        <translation>%1 曾把只有两个取值的“%2”当作测量值。其人员和结果均已保留。该性状现在使用 logistic 模型，因此功效低于原先的承诺，效应（--beta）为对数比值比，重新进行的稳健扫描会略有不同。经典检验结果不变。</translation>
    </message>
    <message>
        <source>For the classic methods, these are the extremes of the least-squares residual, as &quot;tailwise select --as-measured&quot; gives them. To analyse another list, give its study (--study).</source>
        <translation>对于经典方法，这些是最小二乘残差的极端者，与“tailwise select --as-measured”给出的相同。如需分析其他名单，请给出其研究（--study）。</translation>
    </message>
    <message>
        <source>Relatives are known only among the genotyped. Simulated studies select anew, and so include fewer of them than the closed form allows for.</source>
        <translation>只有已分型者之间的亲属关系是已知的。模拟研究会重新选择，因此遇到的亲属少于解析公式所考虑的。</translation>
    </message>
    <message>
        <source>That is for the robust test. For the classic tests, the allele adds to the recorded values (--effect-on).</source>
        <translation>以上针对稳健检验。对于经典检验，等位基因的效应加在记录的数值上（--effect-on）。</translation>
    </message>
    <message>
        <source>A condition on the column &quot;%1&quot; names someone who has withdrawn. Take that ID out of it.</source>
        <translation>“%1”列的条件提到了已退出者。请从中删除该 ID。</translation>
    </message>
    <message>
        <source>The name of run %1 held the ID of someone who has withdrawn, and is now &quot;%2&quot;.</source>
        <translation>运行 %1 的名称含有已退出者的 ID，现已改为“%2”。</translation>
    </message>
    <message>
        <source>This save replaces runs, a list or withdrawals that %1 held. The earlier study was kept as %2.</source>
        <translation>此次保存会替换 %1 中原有的运行、名单或退出记录。原研究已保留为 %2。</translation>
    </message>
    <message>
        <source>Both programs changed &quot;%1&quot;, so it now has the people of both.</source>
        <translation>两个程序都改动了“%1”，因此其中现在包含双方的人员。</translation>
    </message>
    <message>
        <source>%1: these columns clearly have another decimal mark than the one given (--decimal), and are read with their own: %2.</source>
        <translation>%1：这些列的小数点符号明显与所给的不同（--decimal），已按其自身的符号读取：%2。</translation>
    </message>
    <message>
        <source>%1, which needs %2</source>
        <translation>%1（要求 %2）</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; cannot be read. Write a column, one of = != &lt; &lt;= &gt; &gt;=, and a value. For anything more, such as &quot;or&quot;, make a yes/no column with a formula (--derive).</source>
        <translation>无法解析条件“%1”。请依次写出列名、= != &lt; &lt;= &gt; &gt;= 之一和一个值。更复杂的条件（如“or”）请用公式生成是/否列 (--derive)。</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, half of the limit %2 does not lie below it. Take the limit itself (--below-limit limit).</source>
        <translation>列“%1”中，限值 %2 的一半并不低于该限值。请改用限值本身 (--below-limit limit)。</translation>
    </message>
    <message>
        <source>%1 has no measurement beyond a detection limit, such as &lt;0.2, so --below-limit has no effect.</source>
        <translation>%1 中没有超出检测限的测量值（如 &lt;0.2），因此 --below-limit 不起作用。</translation>
    </message>
    <message>
        <source>Values beyond a detection limit count as missing, though they are the most extreme: %1.</source>
        <translation>超出检测限的值按缺失处理，尽管它们是最极端的值：%1。</translation>
    </message>
    <message>
        <source>Values below a detection limit stand for half of it, and those above a limit for that limit: %1.</source>
        <translation>低于检测限的值取限值的一半，高于上限的值取该上限：%1。</translation>
    </message>
    <message>
        <source>Values beyond a detection limit stand for that limit: %1.</source>
        <translation>超出检测限的值取该限值：%1。</translation>
    </message>
    <message>
        <source>Case: %1</source>
        <translation>病例：%1</translation>
    </message>
    <message>
        <source>%1: only one of &quot;%2&quot; and &quot;%3&quot; holds dates. The entry (--entry) and the end of follow-up (--time) must be on the same scale, and a duration since entry needs no entry.</source>
        <translation>%1：“%2”和“%3”中只有一列是日期。入组时间 (--entry) 与随访终点 (--time) 必须使用同一尺度；若时间已是入组后的时长，则无需入组时间。</translation>
    </message>
    <message>
        <source>The follow-up time &quot;%1&quot; seems to be a date, so everyone counts as at risk from the same day. Unless all entered together, the results are wrong. Give the date of entry too (--entry), or compute the duration with a formula such as years(entry, end) (--derive).</source>
        <translation>随访时间“%1”似乎是日期，因此所有人都被视为从同一天起处于风险中。除非所有人同时入组，否则结果有误。请同时给出入组日期 (--entry)，或用 years(entry, end) 之类的公式计算时长 (--derive)。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are dates, so people are compared on the same calendar day. To compare them at the same time since entry, compute that with a formula such as years(entry, end) (--derive).</source>
        <translation>“%1”和“%2”是日期，因此按同一日历日比较。若要按入组后的相同时长比较，请用 years(entry, end) 之类的公式计算 (--derive)。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, every value but %2 counts as censored, so a competing event ends the follow-up, and effects are on the cause-specific hazard.</source>
        <translation>“%1”中除 %2 以外的值均视为删失，因此竞争事件会终止随访，效应针对的是原因别风险。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the value %2 is taken as the case or event, and %3 as its absence. If it is the other way round, say so (--case).</source>
        <translation>“%1”中，值 %2 被视为病例或事件，%3 视为未发生。若恰好相反，请指明 (--case)。</translation>
    </message>
    <message>
        <source>%1: with a time (--time), the trait says whether the event took place, but &quot;%2&quot; has the values %3. Choose a yes/no column, or say which value is the event (--case). Competing events then count as censored.</source>
        <translation>%1：给定时间 (--time) 时，性状表示事件是否发生，但“%2”的取值为 %3。请选择是/否列，或指明哪个值是事件 (--case)。竞争事件随后按删失处理。</translation>
    </message>
    <message>
        <source>There are %1 formulas (--derive), and at most %2 are allowed.</source>
        <translation>共有 %1 个公式 (--derive)，但最多允许 %2 个。</translation>
    </message>
    <message>
        <source>%1: two people have the sample &quot;%2&quot;, on lines %3 and %4 of the column &quot;%5&quot;. Correct one of them, or choose another column (--sample-id).</source>
        <translation>%1：列“%5”的第 %3 行和第 %4 行有两人使用同一样本“%2”。请更正其一，或选择其他列 (--sample-id)。</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is repeated, on lines %3 and %4 of the column &quot;%5&quot;. If the table has a row for each visit, say how to combine them (--visits). Otherwise keep one row per person, as with a filter (--filter), or choose another ID column (--id).</source>
        <translation>%1：ID“%2”在列“%5”的第 %3 行和第 %4 行重复。若表中每次访视占一行，请指明如何合并 (--visits)。否则请每人只保留一行，例如使用筛选 (--filter)，或选择其他 ID 列 (--id)。</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>NAME=FORMULA computes a column, as in untreated=if(statin, ldl/0.7, ldl). A name with spaces or signs goes in backticks.</source>
        <translation>“名称=公式”可计算出一列，如 untreated=if(statin, ldl/0.7, ldl)。含空格或符号的列名请放在反引号中。</translation>
    </message>
    <message>
        <source>Who may be selected</source>
        <translation>谁可被选中</translation>
    </message>
    <message>
        <source>A yes/no column, or conditions such as dna&gt;=20 and consent. Everyone still informs the model.</source>
        <translation>是/否列，或 dna&gt;=20 and consent 之类的条件。所有人仍参与建模。</translation>
    </message>
    <message>
        <source>Conditions that must all hold, such as age&gt;=40 and site=north|west.</source>
        <translation>必须全部满足的条件，如 age&gt;=40 and site=north|west。</translation>
    </message>
    <message>
        <source>Values beyond a detection limit</source>
        <translation>超出检测限的值</translation>
    </message>
    <message>
        <source>What a cell such as &lt;0.2 stands for. Unless it is missing, one such as &gt;500 stands for its limit.</source>
        <translation>&lt;0.2 这类单元格代表什么。除非按缺失处理，&gt;500 这类单元格取其限值。</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>未选择</translation>
    </message>
    <message>
        <source>Half the limit</source>
        <translation>限值的一半</translation>
    </message>
    <message>
        <source>The limit itself</source>
        <translation>限值本身</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Repeated visits</source>
        <translation>重复访视</translation>
    </message>
    <message>
        <source>For a table with a row for each visit: what a person&apos;s trait is.</source>
        <translation>对于每次访视占一行的表：每人的性状如何取值。</translation>
    </message>
    <message>
        <source>Time of the visit</source>
        <translation>访视时间</translation>
    </message>
    <message>
        <source>A date, an age or a time since entry. It orders the visits, and a slope is per unit of it, or per year for dates.</source>
        <translation>日期、年龄或入组后的时间。它决定访视顺序；斜率以其为单位，日期则以年为单位。</translation>
    </message>
    <message>
        <source>%1: too few people have &quot;%2&quot; at two different times (&quot;%3&quot;) for slopes, in the cohort or in one level of a covariate. Check the time (--visit-time), the filter and the covariates.</source>
        <translation>%1：在队列或某个协变量水平中，于两个不同时间（“%3”）测有“%2”的人太少，无法估计斜率。请检查时间 (--visit-time)、筛选条件和协变量。</translation>
    </message>
    <message>
        <source>The mixed model of the slopes has not converged, as when nobody has more than two visits. The test stays valid, but may lose some power.</source>
        <translation>斜率的混合模型未收敛，例如无人有两次以上访视时。检验仍然有效，但功效可能略有损失。</translation>
    </message>
    <message>
        <source>only one visit with %1</source>
        <translation>仅一次访视测有 %1</translation>
    </message>
    <message>
        <source>variance of the levels</source>
        <translation>水平的方差</translation>
    </message>
    <message>
        <source>variance of the slopes</source>
        <translation>斜率的方差</translation>
    </message>
    <message>
        <source>covariance of level and slope</source>
        <translation>水平与斜率的协方差</translation>
    </message>
    <message>
        <source>residual variance</source>
        <translation>残差方差</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, these values are no answer, and count as missing: %2.</source>
        <translation>列“%1”中的这些值不算作答，按缺失处理：%2。</translation>
    </message>
    <message>
        <source>year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>week</source>
        <translation>周</translation>
    </message>
    <message>
        <source>day</source>
        <translation>天</translation>
    </message>
    <message>
        <source>unit of %1</source>
        <translation>单位 %1</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s last value of %1.</source>
        <translation>性状为每人最后一次的 %1。</translation>
    </message>
    <message>
        <source>The trait was the mean of %1 over each person&apos;s visits.</source>
        <translation>性状为每人各次访视 %1 的均值。</translation>
    </message>
    <message>
        <source>The trait was the median of %1 over each person&apos;s visits.</source>
        <translation>性状为每人各次访视 %1 的中位数。</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s least value of %1.</source>
        <translation>性状为每人 %1 的最小值。</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s greatest value of %1.</source>
        <translation>性状为每人 %1 的最大值。</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s first value of %1.</source>
        <translation>性状为每人第一次的 %1。</translation>
    </message>
    <message>
        <source>The trait was each person&apos;s slope of %1 per %2, weighted by its precision in a linear mixed model with a random level and slope (REML; %3 visits of %4 people; SD of the slopes %5, and of the residuals %6).</source>
        <translation>性状为每人 %1 每%2的斜率，并按其在含随机截距和随机斜率的线性混合模型中的精度加权（REML；%4 人共 %3 次访视；斜率的 SD 为 %5，残差的 SD 为 %6）。</translation>
    </message>
    <message>
        <source>Nobody&apos;s &quot;%1&quot; changes between visits, so it has no slope. Its one value is used.</source>
        <translation>无人的“%1”在访视之间发生变化，因此没有斜率，改用其唯一的值。</translation>
    </message>
    <message>
        <source>A slope needs the time of each visit. Choose its column (--visit-time).</source>
        <translation>斜率需要每次访视的时间。请选择该列 (--visit-time)。</translation>
    </message>
    <message>
        <source>Only a measurement has a slope, and &quot;%1&quot; marks cases or events. Take one of the visits (--visits).</source>
        <translation>只有测量值才有斜率，而“%1”标记的是病例或事件。请取其中一次访视 (--visits)。</translation>
    </message>
    <message>
        <source>These covariates came from the first visit that had the trait: %1.</source>
        <translation>这些协变量取自首次测有该性状的访视：%1。</translation>
    </message>
    <message>
        <source>These covariates came from the same visit: %1.</source>
        <translation>这些协变量取自同一次访视：%1。</translation>
    </message>
    <message>
        <source>These covariates were the same at every visit: %1.</source>
        <translation>这些协变量在各次访视中相同：%1。</translation>
    </message>
    <message>
        <source>%1: the visit has no time in &quot;%2&quot;. Such visits are not used: %3.</source>
        <translation>%1：该访视在“%2”中没有时间。此类访视未被使用：%3。</translation>
    </message>
    <message>
        <source>The table has %1 visits of %2 people.</source>
        <translation>表中有 %2 人的 %1 次访视。</translation>
    </message>
    <message>
        <source>The table has %1 visits of %2 people, and %3 of the visits are used.</source>
        <translation>表中有 %2 人的 %1 次访视，其中 %3 次被使用。</translation>
    </message>
    <message>
        <source>No ID is repeated in &quot;%1&quot;, so everyone has one visit. Check the ID column (--id).</source>
        <translation>“%1”中没有重复的 ID，因此每人只有一次访视。请检查 ID 列 (--id)。</translation>
    </message>
    <message>
        <source>A person&apos;s visits are taken in the order of the rows, since no column gives their time (--visit-time).</source>
        <translation>由于没有列给出访视时间 (--visit-time)，每人的访视按行的顺序排列。</translation>
    </message>
    <message>
        <source>People with two rows for the same time, which both count as visits: %1 (%2).</source>
        <translation>同一时间有两行记录且均计为访视的人：%1（%2）。</translation>
    </message>
    <message>
        <source>One row per person</source>
        <translation>每人一行</translation>
    </message>
    <message>
        <source>First visit</source>
        <translation>首次访视</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>末次访视</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>These columns of the plan are taken as remarks, and are not used: %1.</source>
        <translation>方案中的这些列被视为备注，未被使用：%1。</translation>
    </message>
    <message>
        <source>Columns for the lab</source>
        <translation>提供给实验室的列</translation>
    </message>
    <message>
        <source>They go into the list and the manifests, such as a tube&apos;s barcode, rack and position.</source>
        <translation>这些列会写入名单和清单，如样本管的条码、架号和位置。</translation>
    </message>
    <message>
        <source>Order of the pick list</source>
        <translation>取样单的顺序</translation>
    </message>
    <message>
        <source>Default: those of the columns for the lab that name a place, such as freezer, rack and position.</source>
        <translation>默认：提供给实验室的列中表示存放位置的列，如冰箱、架号和位置。</translation>
    </message>
    <message>
        <source>A date is needed here: a column of dates, or one in quotes, such as &quot;2020-01-31&quot;.</source>
        <translation>此处需要日期：日期列，或带引号的日期，如 &quot;2020-01-31&quot;。</translation>
    </message>
    <message>
        <source>This is a date, where a number is needed. Take the time between two dates with days(from, to) or years(from, to).</source>
        <translation>这是日期，而此处需要数字。请用 days(from, to) 或 years(from, to) 求两个日期之间的时间。</translation>
    </message>
    <message>
        <source>This is text, where a number is needed. A column&apos;s name goes in backticks, not in quotes.</source>
        <translation>这是文本，而此处需要数字。列名应放在反引号中，而不是引号中。</translation>
    </message>
    <message>
        <source>This is a number, where text is needed.</source>
        <translation>这是数字，而此处需要文本。</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. %2</source>
        <translation>没有名为“%1”的列。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as 2020-01-31.</source>
        <translation>“%1”不是日期。请写成 2020-01-31 的形式。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; holds text, where numbers are needed. Text can only be compared, as in %2 = &quot;%3&quot;.</source>
        <translation>列“%1”是文本，而此处需要数字。文本只能比较，如 %2 = &quot;%3&quot;。</translation>
    </message>
    <message>
        <source>A yes or a no is needed here, but this has the value &quot;%1&quot;. Write a comparison, such as x = 1 or x &gt; 0.</source>
        <translation>此处需要“是”或“否”，但其值为“%1”。请写成比较，如 x = 1 或 x &gt; 0。</translation>
    </message>
    <message>
        <source>Nothing can be compared with a missing value. Write missing(x) instead.</source>
        <translation>不能与缺失值比较。请改写为 missing(x)。</translation>
    </message>
    <message>
        <source>Text can only be compared with = or !=.</source>
        <translation>文本只能用 = 或 != 比较。</translation>
    </message>
    <message>
        <source>In the formula for &quot;%1&quot;, no row has the value &quot;%2&quot;. Check its spelling.</source>
        <translation>在“%1”的公式中，没有任何一行的值为“%2”。请检查拼写。</translation>
    </message>
    <message>
        <source>There is a column &quot;%1&quot; already. Give the new one another name.</source>
        <translation>已有名为“%1”的列。请为新列另取名称。</translation>
    </message>
    <message>
        <source>%1: the formula for &quot;%2&quot; has no result, as after a division by 0 or a logarithm of 0. Such rows count as missing (%3), though they may be the most extreme.</source>
        <translation>%1：“%2”的公式没有结果，例如除以 0 或对 0 取对数。此类行按缺失处理（%3），尽管它们可能最为极端。</translation>
    </message>
    <message>
        <source>It is longer than %1 characters. Split it into several formulas.</source>
        <translation>其长度超过 %1 个字符。请拆分为多个公式。</translation>
    </message>
    <message>
        <source>It needs the name of the new column first, as in ratio=ldl/hdl.</source>
        <translation>公式须以新列的名称开头，如 ratio=ldl/hdl。</translation>
    </message>
    <message>
        <source>A comma stands only between the values of a function. Write decimals with a point.</source>
        <translation>逗号只用于分隔函数的参数。小数请用小数点。</translation>
    </message>
    <message>
        <source>This bracket closes none.</source>
        <translation>此右括号没有对应的左括号。</translation>
    </message>
    <message>
        <source>A sign such as + or * is missing before &quot;%1&quot;. A name with spaces or signs goes in backticks, as in `body weight`.</source>
        <translation>“%1”之前缺少 + 或 * 之类的运算符。含空格或符号的列名请放在反引号中，如 `body weight`。</translation>
    </message>
    <message>
        <source>The closing %1 is missing.</source>
        <translation>缺少结尾的 %1。</translation>
    </message>
    <message>
        <source>The sign %1 has no meaning here. A name with spaces or signs goes in backticks, as in `body weight`.</source>
        <translation>符号 %1 在此没有意义。含空格或符号的列名请放在反引号中，如 `body weight`。</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep. Split it into several formulas.</source>
        <translation>其嵌套超过 %1 层。请拆分为多个公式。</translation>
    </message>
    <message>
        <source>Two comparisons need &quot;and&quot; between them, as in age &gt; 40 and age &lt; 60.</source>
        <translation>两个比较之间需要“and”，如 age &gt; 40 and age &lt; 60。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>此括号未闭合。</translation>
    </message>
    <message>
        <source>A column, a number or a function is missing here.</source>
        <translation>此处缺少列、数字或函数。</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 不是数字。</translation>
    </message>
    <message>
        <source>There is no function &quot;%1&quot;. %2</source>
        <translation>没有名为“%1”的函数。%2</translation>
    </message>
    <message>
        <source>This function is written as %1.</source>
        <translation>此函数的写法为 %1。</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; (--derive) has a mistake at character %2. %3</source>
        <translation>公式“%1” (--derive) 的第 %2 个字符处有误。%3</translation>
    </message>
    <message>
        <source>Body mass index</source>
        <translation>体重指数</translation>
    </message>
    <message>
        <source>A ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>LDL without treatment (÷ 0.7)</source>
        <translation>未经治疗的 LDL（÷ 0.7）</translation>
    </message>
    <message>
        <source>Systolic pressure without treatment (+ 15 mmHg)</source>
        <translation>未经治疗的收缩压（+ 15 mmHg）</translation>
    </message>
    <message>
        <source>Follow-up time from two dates</source>
        <translation>由两个日期计算随访时间</translation>
    </message>
    <message>
        <source>Samples are named by</source>
        <translation>样本命名依据</translation>
    </message>
    <message>
        <source>The column with the names in the lab&apos;s files, such as a tube&apos;s barcode. Default: the ID.</source>
        <translation>包含实验室文件中样本名称的列，如样本管条码。默认：ID。</translation>
    </message>
    <message>
        <source>the ID</source>
        <translation>ID 列</translation>
    </message>
    <message>
        <source>Match by %1</source>
        <translation>按 %1 匹配</translation>
    </message>
    <message>
        <source>%1 of the %2 samples in %3 match the column &quot;%4&quot;, but their names are in the column &quot;%5&quot;. Match them by that one (--sample-id %5).</source>
        <translation>%3 的 %2 个样本中有 %1 个与列“%4”匹配，但它们的名称在列“%5”中。请按该列匹配 (--sample-id %5)。</translation>
    </message>
    <message>
        <source>Samples that are not in the cohort, or whose donors have withdrawn: %1.</source>
        <translation>不在队列中或其提供者已退出的样本：%1。</translation>
    </message>
    <message>
        <source>Columns to read</source>
        <translation>要读取的列</translation>
    </message>
    <message>
        <source>For a very wide table. The IDs, and any columns that other settings name, are read too. Default: all, unless the table is too large.</source>
        <translation>用于极宽的表。ID 以及其他设置提到的列也会读取。默认：全部，除非表过大。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; lies beyond a detection limit. Choose what such values stand for (--below-limit half, limit or missing). Taking them as missing leaves out the most extreme people.</source>
        <translation>%1：列“%3”中的“%2”超出检测限。请选择此类值代表什么 (--below-limit half, limit or missing)。按缺失处理会排除最极端的人。</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; holds dates, such as %3, where numbers are needed. Make a duration of them with a formula (--derive), such as years(birth, visit).</source>
        <translation>%1：列“%2”是日期（如 %3），而此处需要数字。请用公式将其转为时长 (--derive)，如 years(birth, visit)。</translation>
    </message>
    <message>
        <source>%1: the point of &quot;%2&quot; in the column &quot;%3&quot; could mark decimals or thousands. Choose the decimal mark (--decimal).</source>
        <translation>%1：列“%3”中“%2”的点可能是小数点，也可能是千位分隔符。请选择小数点符号 (--decimal)。</translation>
    </message>
    <message>
        <source>%1 has %2 columns, and is too large to keep whole. Choose the columns to read (--columns).</source>
        <translation>%1 有 %2 列，过大而无法整表保留。请选择要读取的列 (--columns)。</translation>
    </message>
    <message>
        <source>%1 seems to have no column of IDs, which the genotypes must be matched by. Add one with the heading IID, or choose it (--id) among %2.</source>
        <translation>%1 似乎没有 ID 列，而基因型必须按 ID 匹配。请添加标题为 IID 的列，或从 %2 中选择 (--id)。</translation>
    </message>
    <message>
        <source>%1: the ID &quot;%2&quot; is repeated, on lines %3 and %4. A joined table needs one row per person. If this is a table of visits, make it the cohort table (--cohort) and join the other to it.</source>
        <translation>%1：ID“%2”在第 %3 行和第 %4 行重复。被连接的表须每人一行。若这是访视表，请将其作为队列表 (--cohort)，再连接另一张表。</translation>
    </message>
    <message>
        <source>did not meet %1</source>
        <translation>不满足 %1</translation>
    </message>
    <message>
        <source>not eligible, which needs %1</source>
        <translation>不可入选（要求 %1）</translation>
    </message>
    <message>
        <source>the investigators&apos; decision, with no finding of the checks</source>
        <translation>研究者的决定，检查未发现问题</translation>
    </message>
    <message>
        <source>People with more or fewer visits: %1.</source>
        <translation>访视次数有增减的人：%1。</translation>
    </message>
    <message>
        <source>number of visits</source>
        <translation>访视次数</translation>
    </message>
    <message>
        <source>change in %1 per %2</source>
        <translation>%1 每%2的变化</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>Each visit&apos;s value was log-transformed first.</source>
        <translation>每次访视的值先经对数变换。</translation>
    </message>
    <message>
        <source>Each visit&apos;s value was first transformed to a normal score by rank.</source>
        <translation>每次访视的值先按秩变换为正态得分。</translation>
    </message>
    <message>
        <source>Both the level and the slope were adjusted for %1.</source>
        <translation>水平和斜率均对 %1 作了校正。</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>取样单</translation>
    </message>
    <message>
        <source>The tubes in the order of the freezer, each with its plate and well. It is blinded.</source>
        <translation>按冰箱存放顺序列出样本管及其板号和孔位。该单为盲态。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; differs between the groups, so whoever sees it is not fully blinded.</source>
        <translation>列“%1”在各组之间有差异，因此看到它的人并非完全处于盲态。</translation>
    </message>
    <message>
        <source>These columns would tell who is in which group, and are left out of the blinded manifest and the pick list: %1.</source>
        <translation>这些列会泄露分组，已从盲态清单和取样单中略去：%1。</translation>
    </message>
    <message>
        <source>No column tells where the tubes are stored, so the pick list is in the order of the plates. Name such columns (--carry, --freezer-order).</source>
        <translation>没有列说明样本管的存放位置，因此取样单按板的顺序排列。请指定此类列 (--carry, --freezer-order)。</translation>
    </message>
    <message>
        <source>The pick list is ordered by %1.</source>
        <translation>取样单按 %1 排序。</translation>
    </message>
    <message>
        <source>The lists have a column %1 of their own, so the table&apos;s is called %2 there.</source>
        <translation>名单自身已有 %1 列，因此表中的该列在名单中称为 %2。</translation>
    </message>
    <message>
        <source>Selected people with no value for &quot;%1&quot;: %2 (%3). If they have no tube, keep them from being selected (--eligible).</source>
        <translation>“%1”没有值的入选者：%2（%3）。若他们没有样本管，请不要让他们入选 (--eligible)。</translation>
    </message>
    <message>
        <source>Another %1 people were left out after checks of their genotypes (%2).</source>
        <translation>另有 %1 人在基因型检查后被排除（%2）。</translation>
    </message>
    <message>
        <source>%1: %2 of its %3 columns were read. Choose more with --columns.</source>
        <translation>%1：已读取 %3 列中的 %2 列。可用 --columns 选择更多列。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot; (--columns). %3</source>
        <translation>%1 没有列“%2” (--columns)。%3</translation>
    </message>
    <message>
        <source>Values of %1 beyond a detection limit were taken as missing.</source>
        <translation>超出检测限的 %1 值按缺失处理。</translation>
    </message>
    <message>
        <source>Values of %1 below a detection limit were set to half of it, and any above an upper limit to that limit.</source>
        <translation>低于检测限的 %1 值设为限值的一半，高于上限的值设为该上限。</translation>
    </message>
    <message>
        <source>Values of %1 beyond a detection limit were set to that limit.</source>
        <translation>超出检测限的 %1 值设为该限值。</translation>
    </message>
    <message>
        <source>%1 (which excluded %2)</source>
        <translation>%1（排除 %2 人）</translation>
    </message>
    <message>
        <source>Of %1 people, %2 had a visit that met the criteria, applied in this order: %3. Only such visits were used.</source>
        <translation>%1 人中有 %2 人至少有一次访视符合标准，标准依次为：%3。仅使用这些访视。</translation>
    </message>
    <message>
        <source>Of %1 people, %2 met the criteria, applied in this order: %3.</source>
        <translation>%1 人中有 %2 人符合标准，标准依次为：%3。</translation>
    </message>
    <message>
        <source>These codes were taken as missing: %1.</source>
        <translation>这些代码按缺失处理：%1。</translation>
    </message>
    <message>
        <source>The variable %1 was computed as %2.</source>
        <translation>变量 %1 按 %2 计算。</translation>
    </message>
    <message>
        <source>Only the %1 people who met these criteria could be selected: %2.</source>
        <translation>只有符合以下标准的 %1 人可被选中：%2。</translation>
    </message>
    <message>
        <source>Your own formula</source>
        <translation>自定义公式</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, &quot;%2&quot; names no limit, so the most extreme measurement, %3, was taken for it. If it means that nothing was measured, declare it missing (--missing).</source>
        <translation>列“%1”中的“%2”未给出限值，因此以最极端的测量值 %3 作为限值。若它表示未测量，请将其声明为缺失 (--missing)。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, every value but %2 counts as no case, unless it is declared missing (--missing). Its values are: %3.</source>
        <translation>“%1”中除 %2 以外的值均视为非病例，除非被声明为缺失 (--missing)。其取值为：%3。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has large whole numbers beside small ones with three decimals, as if its point marked thousands. It is read as a decimal point. If that is wrong, save the column without its thousands mark.</source>
        <translation>列“%1”中既有很大的整数，又有带三位小数的小数值，其中的点像是千位分隔符，但现按小数点读取。若不对，请去掉千位分隔符后重新保存该列。</translation>
    </message>
    <message>
        <source>People who may be selected although their last visit does not meet %1: %2 (%3). The condition is judged at the visit that gives the covariates. To keep them out, list them (--exclude).</source>
        <translation>末次访视不满足 %1 但仍可被选中的人：%2（%3）。该条件按提供协变量的那次访视判断。若要排除他们，请列出名单 (--exclude)。</translation>
    </message>
    <message>
        <source>Follow-up ended with each person&apos;s first row that had the event %1, or else with their last row.</source>
        <translation>随访止于每人首次发生事件 %1 的那一行，未发生者止于最后一行。</translation>
    </message>
    <message>
        <source>Follow-up ended with each person&apos;s last row, which gave the event %1.</source>
        <translation>随访止于每人的最后一行，事件 %1 取自该行。</translation>
    </message>
    <message>
        <source>%1: both &quot;%2&quot; and its time &quot;%3&quot; differ between a person&apos;s rows, which therefore seem to be intervals of follow-up. Take the first event (--visits max) or the state in the last row (--visits last).</source>
        <translation>%1：“%2”及其时间“%3”在同一人的各行之间均不相同，因此这些行似乎是随访区间。请取首次事件 (--visits max) 或最后一行的状态 (--visits last)。</translation>
    </message>
    <message>
        <source>The first event</source>
        <translation>首次事件</translation>
    </message>
    <message>
        <source>The last row</source>
        <translation>最后一行</translation>
    </message>
    <message>
        <source>In the formula for &quot;%1&quot;, the value &quot;%2&quot; is no answer, and counts as missing.</source>
        <translation>在“%1”的公式中，值“%2”不算作答，按缺失处理。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in the column &quot;%3&quot; is neither a number nor a date that can be read. Write dates with four digits for the year, as in 2020-01-31.</source>
        <translation>%1：列“%3”中的“%2”既不是数字，也不是可识别的日期。请用四位数年份书写日期，如 2020-01-31。</translation>
    </message>
    <message>
        <source>The allele is taken to add a fixed amount to each person&apos;s slope.</source>
        <translation>假定该等位基因使每人的斜率增加一个固定量。</translation>
    </message>
    <message>
        <source>Selected people with no value for &quot;%1&quot;, who are missing from the lists of samples: %2.</source>
        <translation>“%1”没有值、因而未列入样本名单的入选者：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; differs between visits, and is carried from the visit that gives the covariates.</source>
        <translation>“%1”在各次访视间不同，取自提供协变量的那次访视。</translation>
    </message>
    <message>
        <source>Selected people whose &quot;%1&quot; in the lists for the lab has changed: %2 (%3).</source>
        <translation>在提供给实验室的名单中“%1”已改变的入选者：%2（%3）。</translation>
    </message>
    <message>
        <source>All but the slope is from the first visit.</source>
        <translation>除斜率外，各项均取自首次访视。</translation>
    </message>
    <message>
        <source>The trait will be each person&apos;s rate of change per %1, weighted by its precision in a linear mixed model.</source>
        <translation>性状将为每人每%1的变化率，并按其在线性混合模型中的精度加权。</translation>
    </message>
    <message>
        <source>Each person&apos;s visits will give one value (%1).</source>
        <translation>每人的各次访视将合并为一个值（%1）。</translation>
    </message>
    <message>
        <source>%1: alleles that have the annotation of another allele of their site, as when records are split after ANNOVAR has run: %2 (%3). Their consequences and frequencies may be wrong. Split the records first, and annotate them again.</source>
        <translation>%1：带有同一位点另一等位基因注释的等位基因（在 ANNOVAR 运行后拆分记录时会如此）：%2（%3）。其后果和频率可能有误。请先拆分记录，再重新注释。</translation>
    </message>
    <message>
        <source>%1, line %2: a gene has one line each of var, anno and weight. Correct the line.</source>
        <translation>%1，第 %2 行：每个基因的 var、anno 和 weight 各占一行。请更正该行。</translation>
    </message>
    <message>
        <source>%1, line %2: the line needs one entry for each variant of %3. Correct the line.</source>
        <translation>%1，第 %2 行：该行需要为 %3 的每个变异各列一项。请更正该行。</translation>
    </message>
    <message>
        <source>%1, line %2: the line does not have the cells %3, as the first one does. Correct the line.</source>
        <translation>%1，第 %2 行：该行不像第一行那样含有单元格 %3。请更正该行。</translation>
    </message>
    <message>
        <source>%1: the variant %2 has &quot;%3&quot; in %4, which is no frequency from 0 to 1. Choose another field, or none (--af-field).</source>
        <translation>%1：变异 %2 在 %4 中的值为“%3”，不是 0 到 1 之间的频率。请选择其他字段或 none (--af-field)。</translation>
    </message>
    <message>
        <source>Records of %1 that were split after they were annotated, and may have another allele&apos;s consequence: %2 (%3). Annotate the file after its alleles are split and normalised.</source>
        <translation>%1 中注释后才拆分、可能带有另一等位基因后果的记录：%2（%3）。请在拆分并标准化等位基因之后再注释该文件。</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; cannot be read at &quot;%2&quot;. Write it without brackets and with a decimal point, as in lof or missense and REVEL&gt;=0.5.</source>
        <translation>条件“%1”在“%2”处无法读取。请不要使用括号，并用小数点书写，如 lof or missense and REVEL&gt;=0.5。</translation>
    </message>
    <message>
        <source>The mask &quot;%1&quot; needs a new name of one word and a condition, as in damaging=lof or missense and REVEL&gt;=0.5.</source>
        <translation>类别“%1”需要一个单词构成的新名称和一个条件，如 damaging=lof or missense and REVEL&gt;=0.5。</translation>
    </message>
    <message>
        <source>The model is dominant: BETA compares those who have the minor allele with all others. For a single variant whose ALT is the major allele, it has the opposite sign.</source>
        <translation>模型为显性：BETA 比较携带次要等位基因者与其他所有人。对于 ALT 为主要等位基因的单个变异，其符号相反。</translation>
    </message>
    <message>
        <source>The model is recessive: BETA compares those who have two minor alleles with all others. For a single variant whose ALT is the major allele, it has the opposite sign.</source>
        <translation>模型为隐性：BETA 比较携带两个次要等位基因者与其他所有人。对于 ALT 为主要等位基因的单个变异，其符号相反。</translation>
    </message>
    <message>
        <source>The %1 test has only the additive model (--model). Use the robust test (--test robust).</source>
        <translation>%1 检验只有加性模型 (--model)。请使用稳健检验 (--test robust)。</translation>
    </message>
    <message>
        <source>nobody differs under this model</source>
        <translation>在此模型下无人不同</translation>
    </message>
    <message>
        <source>on X, this model needs sex as a covariate</source>
        <translation>在 X 染色体上，此模型需要以性别为协变量</translation>
    </message>
    <message>
        <source>not in the annotation</source>
        <translation>不在注释中</translation>
    </message>
    <message>
        <source>Variants left out as too common in the population: %1.</source>
        <translation>因在人群中过于常见而排除的变异：%1。</translation>
    </message>
    <message>
        <source>Variants left out because they do not meet the conditions (--where): %1.</source>
        <translation>因不满足条件 (--where) 而排除的变异：%1。</translation>
    </message>
    <message>
        <source>Variants left out of %3 because they have no value for a condition&apos;s field: %1 (%2). To keep them, add an alternative such as &quot;or lof&quot; or &quot;or REVEL=NA&quot;.</source>
        <translation>因条件所用字段没有值而从%3中排除的变异：%1（%2）。若要保留，请添加“or lof”或“or REVEL=NA”等备选条件。</translation>
    </message>
    <message>
        <source>the sets</source>
        <translation>变异集</translation>
    </message>
    <message>
        <source>the mask %1</source>
        <translation>类别 %1</translation>
    </message>
    <message>
        <source>Variants left out because %1 gives them no weight: %2 (%3). Choose a field that every variant has (--weight-field).</source>
        <translation>因 %1 未给出权重而排除的变异：%2（%3）。请选择每个变异都有的字段 (--weight-field)。</translation>
    </message>
    <message>
        <source>Two masks are called &quot;%1&quot;. Rename one (--define-mask).</source>
        <translation>有两个类别都叫“%1”。请重命名其中一个 (--define-mask)。</translation>
    </message>
    <message>
        <source>The weights in %1 are not used. To use them, choose the field WEIGHT (--weight-field WEIGHT).</source>
        <translation>未使用 %1 中的权重。若要使用，请选择字段 WEIGHT (--weight-field WEIGHT)。</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot;. A VCF must declare it in its header. %3</source>
        <translation>%1 没有字段“%2”。VCF 必须在文件头中声明该字段。%3</translation>
    </message>
    <message>
        <source>No variant has a frequency in %1. Check the annotation, or choose another field (--af-field).</source>
        <translation>没有变异在 %1 中有频率。请检查注释，或选择其他字段 (--af-field)。</translation>
    </message>
    <message>
        <source>Only variants with a minor allele frequency up to %1 in the population (%2) took part, and those that it lacked counted as rare.</source>
        <translation>仅纳入人群（%2）中次要等位基因频率不超过 %1 的变异，其中未收录的变异视为罕见。</translation>
    </message>
    <message>
        <source>Losses of function in which LOFTEE has low confidence count only as coding: %1.</source>
        <translation>LOFTEE 置信度低的功能缺失仅计为编码区变异：%1。</translation>
    </message>
    <message>
        <source>No variant has these consequences: %1. Check their spelling.</source>
        <translation>没有变异具有这些后果：%1。请检查拼写。</translation>
    </message>
    <message>
        <source>%1: the variant %2 has the weight %3 in %4. Choose a field without negative values (--weight-field).</source>
        <translation>%1：变异 %2 在 %4 中的权重为 %3。请选择没有负值的字段 (--weight-field)。</translation>
    </message>
    <message>
        <source>Genes that have the name of another gene are tested apart, with a suffix: %1 (%2).</source>
        <translation>与其他基因同名的基因将加上后缀单独检验：%1（%2）。</translation>
    </message>
    <message>
        <source>%1, line %2: a pathway needs a name of its own, a description and its genes, parted by tabs. Correct the line.</source>
        <translation>%1，第 %2 行：通路需要自己的名称、描述及其基因，以制表符分隔。请更正该行。</translation>
    </message>
    <message>
        <source>No gene of %1 (%2) is in the annotation. Choose pathways that name their genes as the annotation does.</source>
        <translation>%1 的基因（%2）均不在注释中。请选择基因命名与注释一致的通路。</translation>
    </message>
    <message>
        <source>Genes of %1 without a variant in the masks: %2 (%3). Pathways that have none, and so no row: %4.</source>
        <translation>%1 中在各类别内没有变异的基因：%2（%3）。没有任何变异因而没有结果行的通路：%4。</translation>
    </message>
    <message>
        <source>Sets of %1 that reach further than any gene are tested whole: %2 (%3). If these are copies of a gene, give each its own name.</source>
        <translation>%1 中跨度超过任何基因的变异集将整体检验：%2（%3）。如果它们是同一基因的多个拷贝，请分别命名。</translation>
    </message>
    <message>
        <source>X was not tested. Add the sex to the covariates (--covariates), or take the additive model.</source>
        <translation>未检验 X 染色体。请将性别加入协变量 (--covariates)，或使用加性模型。</translation>
    </message>
    <message>
        <source>There is no mask &quot;%1&quot;. Define it (--define-mask), or choose lof, coding or synonymous.</source>
        <translation>没有类别“%1”。请定义它 (--define-mask)，或选择 lof、coding 或 synonymous。</translation>
    </message>
    <message>
        <source>%1: the gene or set is blank. Such rows were given the one above them, as for merged cells: %2. If they belong to none, write NA.</source>
        <translation>%1：基因或变异集为空。此类行已按合并单元格处理，沿用上一行的名称：%2。若不属于任何集合，请填写 NA。</translation>
    </message>
    <message>
        <source>%1: the row names no gene or set. Such rows are in no set: %2.</source>
        <translation>%1：该行未指明基因或变异集。此类行不属于任何变异集：%2。</translation>
    </message>
    <message>
        <source>The consequences and weights in %1 are not used, so each set has all its variants. To use them, give the file as the annotation (--annotation) and choose masks (--masks).</source>
        <translation>未使用 %1 中的后果和权重，因此每个变异集包含其全部变异。若要使用，请将该文件作为注释 (--annotation) 并选择类别 (--masks)。</translation>
    </message>
    <message>
        <source>Two alleles in different genes of a pathway are not recessive. Test the genes themselves, or choose another genetic model (--model).</source>
        <translation>通路中不同基因上的两个等位基因不构成隐性。请检验基因本身，或选择其他遗传模型 (--model)。</translation>
    </message>
    <message>
        <source>Since selection enriches the alleles that have an effect, a variant was left out as common only if its count among the analysed was beyond chance (P &lt; %1) for a minor allele frequency of %2.</source>
        <translation>由于选择会富集有效应的等位基因，仅当变异在受分析者中的计数超出次要等位基因频率为 %2 时的偶然范围（P &lt; %1），才将其作为常见变异排除。</translation>
    </message>
    <message>
        <source>Variants left out as too common among the analysed: %1.</source>
        <translation>因在受分析者中过于常见而排除的变异：%1。</translation>
    </message>
    <message>
        <source>Variants that are far commoner among the analysed than the annotation says took part: %1 (%2). That may be a strong effect, another ancestry or an error of calling.</source>
        <translation>纳入了在受分析者中远比注释所示常见的变异：%1（%2）。这可能源于强效应、不同的祖源或分型错误。</translation>
    </message>
    <message>
        <source>Variants left out as common that the selection may have enriched: %1 (%2). The robust test keeps them (--test robust), and so does a population&apos;s frequency (--af-field).</source>
        <translation>作为常见变异排除、但可能因选择而富集的变异：%1（%2）。稳健检验会保留它们 (--test robust)，使用人群频率也会保留 (--af-field)。</translation>
    </message>
    <message>
        <source>Variants that the genotypes have more than once count once, by the record with the most calls: %1 (%2).</source>
        <translation>在基因型中多次出现的变异只计一次，以检出最多的记录为准：%1（%2）。</translation>
    </message>
    <message>
        <source>Masks of a gene in which no variant varies and passes the filters: %1.</source>
        <translation>没有任何变异既有变化又通过筛选的基因类别：%1。</translation>
    </message>
    <message>
        <source>Two qualifying alleles of a set are taken to lie on different copies of the gene. Sets in which nobody has two: %1.</source>
        <translation>假定变异集中两个符合条件的等位基因位于该基因的不同拷贝上。无人携带两个的变异集：%1。</translation>
    </message>
    <message>
        <source>Field of the population&apos;s frequency</source>
        <translation>人群频率字段</translation>
    </message>
    <message>
        <source>Decides which variants are rare; one without a value is. Default: gnomAD&apos;s fields, if the annotation has any. Or none.</source>
        <translation>决定哪些变异是罕见的；没有值的视为罕见。默认：注释中的 gnomAD 字段（如有）。也可填 none。</translation>
    </message>
    <message>
        <source>Only variants where</source>
        <translation>仅限满足条件的变异</translation>
    </message>
    <message>
        <source>A condition on the annotation, such as CADD_PHRED&gt;=20.</source>
        <translation>关于注释的条件，例如 CADD_PHRED&gt;=20。</translation>
    </message>
    <message>
        <source>Your own masks</source>
        <translation>自定义类别</translation>
    </message>
    <message>
        <source>NAME=CONDITION, such as damaging=lof or missense and REVEL&gt;=0.5.</source>
        <translation>名称=条件，例如 damaging=lof or missense and REVEL&gt;=0.5。</translation>
    </message>
    <message>
        <source>Field of the weights</source>
        <translation>权重字段</translation>
    </message>
    <message>
        <source>A score of the annotation, such as CADD_PHRED, in place of the weights by frequency.</source>
        <translation>注释中的评分（如 CADD_PHRED），用以取代按频率的权重。</translation>
    </message>
    <message>
        <source>Pathways</source>
        <translation>通路</translation>
    </message>
    <message>
        <source>A GMT file. The genes of each pathway are tested together, in each mask.</source>
        <translation>GMT 文件。每条通路的基因在各类别中合并检验。</translation>
    </message>
    <message>
        <source>More common variants are left out of the sets. The population&apos;s frequency counts where the annotation has it.</source>
        <translation>更常见的变异不纳入变异集。若注释中有人群频率，则以其为准。</translation>
    </message>
    <message>
        <source>so a mixed model of the related pairs is used (components as covariates: %1)</source>
        <translation>因此使用亲属对的混合模型（作为协变量的主成分：%1）</translation>
    </message>
    <message>
        <source>A mixed model of the related pairs needs outbred people in families of a moderate size, and enough variants to find them. That of all pairs takes up to %1 people, and there are %2. Let the genotypes decide (--structure auto).</source>
        <translation>亲属对的混合模型需要家系规模适中的非近交个体，以及足以找出他们的变异。全部配对的模型最多容纳 %1 人，而现有 %2 人。请让基因型决定 (--structure auto)。</translation>
    </message>
    <message>
        <source>There are more than %1 people, so a mixed model takes only the related pairs, and principal components allow for ancestry.</source>
        <translation>人数超过 %1，因此混合模型只纳入亲属对，祖源由主成分校正。</translation>
    </message>
    <message>
        <source>The components may not describe all of the ancestry, which may inflate the p-values. Ask for more of them (--components).</source>
        <translation>主成分可能未能描述全部祖源，这可能使 p 值虚高显著。请增加主成分数 (--components)。</translation>
    </message>
    <message>
        <source>Mixed model of the related pairs</source>
        <translation>亲属对的混合模型</translation>
    </message>
    <message>
        <source>A person counted as a case of %1 only if every visit said so.</source>
        <translation>仅当每次访视均如此时，才将一个人计为 %1 的病例。</translation>
    </message>
    <message>
        <source>A person counted as a case of %1 if any visit said so.</source>
        <translation>只要任一次访视如此，即将一个人计为 %1 的病例。</translation>
    </message>
    <message>
        <source>Calls of 0/0 that rest on no reads (DP) count as missing: %1, at variants such as %2. To keep them, set the minimum depth to 0 (--min-dp).</source>
        <translation>没有任何读段（DP）支持的 0/0 视为缺失：%1 个，见于 %2 等变异。若要保留，请将最小深度设为 0 (--min-dp)。</translation>
    </message>
    <message>
        <source>Calls below the minimum depth or quality count as missing: %1, at variants such as %2.</source>
        <translation>低于最小深度或质量的基因型视为缺失：%1 个，见于 %2 等变异。</translation>
    </message>
    <message>
        <source>Variants whose records lack the DP or GQ that a minimum was set for, so that it does not apply: %1 (%2).</source>
        <translation>记录中缺少已设下限的 DP 或 GQ、因而下限不适用的变异：%1（%2）。</translation>
    </message>
    <message>
        <source>Genetic model</source>
        <translation>遗传模型</translation>
    </message>
    <message>
        <source>Of the minor allele. Under a dominant or a recessive model, the effect is that of having at least one copy, or two.</source>
        <translation>针对次要等位基因。在显性或隐性模型下，效应是携带至少一个拷贝或两个拷贝的效应。</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>加性</translation>
    </message>
    <message>
        <source>Dominant</source>
        <translation>显性</translation>
    </message>
    <message>
        <source>Recessive</source>
        <translation>隐性</translation>
    </message>
    <message>
        <source>additive</source>
        <translation>加性</translation>
    </message>
    <message>
        <source>dominant</source>
        <translation>显性</translation>
    </message>
    <message>
        <source>recessive</source>
        <translation>隐性</translation>
    </message>
    <message>
        <source>Minimum depth (DP)</source>
        <translation>最小深度（DP）</translation>
    </message>
    <message>
        <source>Calls of a VCF with fewer reads are missing; 10 is usual. By default, only a 0/0 without any reads is.</source>
        <translation>VCF 中读段更少的基因型视为缺失；常用 10。默认只有毫无读段的 0/0 视为缺失。</translation>
    </message>
    <message>
        <source>Minimum genotype quality (GQ)</source>
        <translation>最小基因型质量（GQ）</translation>
    </message>
    <message>
        <source>Calls of a VCF with a lower quality are missing; 20 is usual.</source>
        <translation>VCF 中质量更低的基因型视为缺失；常用 20。</translation>
    </message>
    <message>
        <source>The index %1 is older than its file, and is not used. Make it again with bcftools index -f.</source>
        <translation>索引 %1 比其文件更旧，未予使用。请用 bcftools index -f 重新生成。</translation>
    </message>
    <message>
        <source>The index %1 is damaged or of another file, and is not used. Make it again with bcftools index -f.</source>
        <translation>索引 %1 已损坏或属于其他文件，未予使用。请用 bcftools index -f 重新生成。</translation>
    </message>
    <message>
        <source>%1 differs by tail: on average %2 in the lower tail or the controls, and %3 in the upper tail or the cases. If they were sequenced apart, gene tests may give false hits. Set a minimum depth and quality (--min-dp, --min-gq), and look at the synonymous mask.</source>
        <translation>%1在两尾之间不同：下尾或对照平均为 %2，上尾或病例平均为 %3。如果它们是分开测序的，基因检验可能出现假阳性。请设置最小深度和质量 (--min-dp, --min-gq)，并查看同义类别。</translation>
    </message>
    <message>
        <source>The number of singletons</source>
        <translation>单例变异数</translation>
    </message>
    <message>
        <source>The Ti/Tv ratio</source>
        <translation>Ti/Tv 比值</translation>
    </message>
    <message>
        <source>The depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>%1 changed while it was read. Run the meta-analysis again.</source>
        <translation>%1 在读取期间发生了变化。请重新运行荟萃分析。</translation>
    </message>
    <message>
        <source>The tables have different methods: %1.</source>
        <translation>各表格的方法不同：%1。</translation>
    </message>
    <message>
        <source>The burdens were combined by their effects.</source>
        <translation>各负荷按其效应合并。</translation>
    </message>
    <message>
        <source>The p-values were combined by Fisher&apos;s method. BETA and BURDEN_P are those of the pooled burden.</source>
        <translation>p 值按 Fisher 法合并。BETA 和 BURDEN_P 属于合并后的负荷。</translation>
    </message>
    <message>
        <source>%1 is not a table of sets like the first. All need a column SET, and either all or none a column MASK.</source>
        <translation>%1 不是与第一个表格同类的变异集表格。所有表格都需要 SET 列，且要么都有、要么都没有 MASK 列。</translation>
    </message>
    <message>
        <source>%1 has another genetic model than the first table. Run both with the same one (--model).</source>
        <translation>%1 的遗传模型与第一个表格不同。请用同一模型运行两者 (--model)。</translation>
    </message>
    <message>
        <source>%1, line %2: the set %3 is repeated. Remove one of its rows.</source>
        <translation>%1，第 %2 行：变异集 %3 重复。请删除其中一行。</translation>
    </message>
    <message>
        <source>%1: %2 sets, of which %3 are in no earlier table.</source>
        <translation>%1：%2 个变异集，其中 %3 个不在先前任何表格中。</translation>
    </message>
    <message>
        <source>%1: sets that an earlier table has on another chromosome are taken for other copies, and get a suffix: %2 (%3).</source>
        <translation>%1：在先前表格中位于另一染色体的变异集视为其他拷贝，并加上后缀：%2（%3）。</translation>
    </message>
    <message>
        <source>%1 shares no set with the earlier tables. Check that all name the genes and the masks alike.</source>
        <translation>%1 与先前的表格没有共同的变异集。请检查各表格对基因和类别的命名是否一致。</translation>
    </message>
    <message>
        <source>The tables name more chromosomes than any genome has. Check their columns.</source>
        <translation>表格中的染色体比任何基因组都多。请检查各列。</translation>
    </message>
    <message>
        <source>An interrupted scan had finished %1 of the %2 files, so this one goes on from there.</source>
        <translation>先前中断的扫描已完成 %2 个文件中的 %1 个，本次将从那里继续。</translation>
    </message>
    <message>
        <source>The study&apos;s effect was in the units of %1, and is now given as %2 SD %3.</source>
        <translation>研究的效应原以 %1 的单位表示，现改为 %2 个标准差（%3）。</translation>
    </message>
    <message>
        <source>per allele</source>
        <translation>每等位基因</translation>
    </message>
    <message>
        <source>in carriers</source>
        <translation>携带者</translation>
    </message>
    <message>
        <source>in homozygotes</source>
        <translation>纯合子</translation>
    </message>
    <message>
        <source>an odds ratio of %1 %2</source>
        <translation>%2比值比为 %1</translation>
    </message>
    <message>
        <source>a hazard ratio of %1 %2</source>
        <translation>%2风险比为 %1</translation>
    </message>
    <message>
        <source>%1 %2 (more than the trait&apos;s whole spread allows)</source>
        <translation>%2%1（超出该性状整体离散程度所能容许）</translation>
    </message>
    <message>
        <source>%1 %2 (%3 SD, or %4% of the residual variance)</source>
        <translation>%2%1（%3 个标准差，即残差方差的 %4%）</translation>
    </message>
    <message>
        <source>Only the robust method has a dominant or a recessive model (--model). Choose that method (--method robust).</source>
        <translation>只有稳健方法支持显性或隐性模型 (--model)。请选择该方法 (--method robust)。</translation>
    </message>
    <message>
        <source>These effects are of a dominant or a recessive model, and readers of this format expect additive ones. Say so in the submission, or export an additive scan.</source>
        <translation>这些效应来自显性或隐性模型，而此格式的读者预期的是加性效应。请在提交时说明，或导出加性扫描。</translation>
    </message>
    <message>
        <source>Calls with fewer than %1 reads were set to missing.</source>
        <translation>读段少于 %1 条的基因型被设为缺失。</translation>
    </message>
    <message>
        <source>Calls with a genotype quality below %1 were set to missing.</source>
        <translation>基因型质量低于 %1 的基因型被设为缺失。</translation>
    </message>
    <message>
        <source>The minor allele was taken to be dominant.</source>
        <translation>假定次要等位基因为显性。</translation>
    </message>
    <message>
        <source>The minor allele was taken to be recessive.</source>
        <translation>假定次要等位基因为隐性。</translation>
    </message>
    <message>
        <source>A linear mixed model allowed for relatedness, with a sparse relationship matrix of the related pairs (%1).</source>
        <translation>采用线性混合模型校正亲缘关系，使用由亲属对构成的稀疏关系矩阵（%1）。</translation>
    </message>
    <message>
        <source>The genes of each pathway in %1 were tested together.</source>
        <translation>%1 中每条通路的基因被合并检验。</translation>
    </message>
    <message>
        <source>Each set compared the people who had two qualifying alleles, of any phase, with all others.</source>
        <translation>每个变异集比较携带两个符合条件的等位基因（不论相位）者与其他所有人。</translation>
    </message>
    <message>
        <source>A variant had to meet %1.</source>
        <translation>变异须满足 %1。</translation>
    </message>
    <message>
        <source>The effect of each set&apos;s burden and its 95% interval were found by inverting the burden test, which allows for the selection.</source>
        <translation>各变异集负荷的效应及其 95% 区间通过反演负荷检验得出，已校正选择的影响。</translation>
    </message>
    <message>
        <source>A gene&apos;s masks, other than the synonymous one, were also combined by Cauchy&apos;s method (%1).</source>
        <translation>一个基因除同义类别外的各类别还按 Cauchy 法合并（%1）。</translation>
    </message>
    <message>
        <source>Variants were weighted by %1.</source>
        <translation>变异按 %1 加权。</translation>
    </message>
    <message>
        <source>Each row has the smallest effect %1 that is detected with a power of %2%.</source>
        <translation>每行给出以 %2% 的效能可检出的最小效应（%1）。</translation>
    </message>
    <message>
        <source>Several traits are simulated only under the additive model. Choose that as the study&apos;s genetic model.</source>
        <translation>多性状仅在加性模型下模拟。请将其选为研究的遗传模型。</translation>
    </message>
    <message>
        <source>P is %1, and rests on one variant.</source>
        <translation>P 为 %1，仅依赖一个变异。</translation>
    </message>
    <message>
        <source>P is %1. It rests most on %2, without which it is %3.</source>
        <translation>P 为 %1。它最依赖于 %2，去掉后为 %3。</translation>
    </message>
    <message>
        <source>Carriers who have two alleles: %1.</source>
        <translation>携带两个等位基因者：%1。</translation>
    </message>
    <message>
        <source>Effect %1 (%2)</source>
        <translation>%1效应（%2）</translation>
    </message>
    <message>
        <source>Odds ratio %1</source>
        <translation>%1比值比</translation>
    </message>
    <message>
        <source>Hazard ratio %1</source>
        <translation>%1风险比</translation>
    </message>
    <message>
        <source>Effect %1</source>
        <translation>%1效应</translation>
    </message>
    <message>
        <source>Percent change %1</source>
        <translation>%1百分比变化</translation>
    </message>
    <message>
        <source>%1 and %2 are chunks of different analyses: their study, options, genotypes, index or number of chunks differ. Run them again alike.</source>
        <translation>%1 和 %2 是不同分析的分块：其研究、选项、基因型、索引或分块数不同。请以相同设置重新运行。</translation>
    </message>
    <message>
        <source>%1, line %2: the row has %3 cells, but the header has %4. Correct it, or run the analysis again.</source>
        <translation>%1，第 %2 行：该行有 %3 个单元格，而表头有 %4 个。请更正，或重新运行分析。</translation>
    </message>
    <message>
        <source>people=individuals|People=Individuals|people&apos;s=individuals&apos;|person=individual|a person=an individual|A person=An individual</source>
        <translation>人群=群体|人数=个体数| 人数= 个体数|人员=个体|人类=人类|个人=个体|每人=每个个体|一人=一个个体|两人=两个个体|无人=没有个体|人人=每个个体|本人=个体本身| 人= 个个体|人=个体</translation>
    </message>
    <message>
        <source>Only %1 of the selected people have the trait and data from the lab.</source>
        <translation>入选者中只有 %1 人同时具有性状和实验室数据。</translation>
    </message>
    <message>
        <source>Selected but without such data: %1.</source>
        <translation>入选但没有此类数据：%1。</translation>
    </message>
    <message>
        <source>With such data but not selected: %1.</source>
        <translation>有此类数据但未入选：%1。</translation>
    </message>
    <message>
        <source>Check the design and the files.</source>
        <translation>请检查设计和文件。</translation>
    </message>
    <message>
        <source>The positions in %1 are taken as centimorgans or megabases, and are given in millionths of those.</source>
        <translation>%1 中的位置按厘摩或兆碱基理解，并以其百万分之一为单位给出。</translation>
    </message>
    <message>
        <source>Variants whose position cannot be read, and which therefore have none: %1 (%2).</source>
        <translation>位置无法读取、因而没有位置的变异：%1（%2）。</translation>
    </message>
    <message>
        <source>In %1, %2 of the %3 repeated calls disagree (%4), so they are hardly replicates. Check which columns name the samples and the variants (--calls-sample, --calls-variant).</source>
        <translation>在 %1 中，%3 个重复分型里有 %2 个不一致（%4），因此不像是重复测定。请检查哪些列给出样本名和变异名 (--calls-sample, --calls-variant)。</translation>
    </message>
    <message>
        <source>%1 has calls of %2 assays in %3 samples, with a call rate of %4%.</source>
        <translation>%1 含有 %3 个样本在 %2 个位点上的分型，检出率为 %4%。</translation>
    </message>
    <message>
        <source>Assays of %1 that name their alleles, but not which is REF: %2. Effects are those of the rarer allele.</source>
        <translation>%1 中给出等位基因但未说明哪个是 REF 的位点：%2。效应针对较少见的等位基因。</translation>
    </message>
    <message>
        <source>Assays of %1 that count copies: %2. Effects are those of the allele that is counted.</source>
        <translation>%1 中以拷贝数表示的位点：%2。效应针对被计数的等位基因。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot; in its header, line %3.</source>
        <translation>%1 的表头（第 %3 行）中没有列“%2”。</translation>
    </message>
    <message>
        <source>%1, line %2: column %3 has calls but no heading. Give it one, or skip it (--calls-skip).</source>
        <translation>%1，第 %2 行：列 %3 有分型但没有列名。请加上列名，或跳过该列 (--calls-skip)。</translation>
    </message>
    <message>
        <source>%1, line %2: several columns could name the samples (%3). Choose one (--calls-sample).</source>
        <translation>%1，第 %2 行：有多列可能是样本名（%3）。请选择一列 (--calls-sample)。</translation>
    </message>
    <message>
        <source>%1 has IDs of the cohort both in its header, line %2, and in a column. Say whether a row is a sample or a variant (--calls-layout).</source>
        <translation>%1 的表头（第 %2 行）和某一列中都有队列的 ID。请说明一行代表样本还是变异 (--calls-layout)。</translation>
    </message>
    <message>
        <source>%1, line %2: several columns could hold the calls (%3). Choose one (--calls-columns).</source>
        <translation>%1，第 %2 行：有多列可能是分型（%3）。请选择一列 (--calls-columns)。</translation>
    </message>
    <message>
        <source>A row of %1 has one call. Name its column, or those of its two alleles (--calls-columns).</source>
        <translation>%1 的每行只有一个分型。请指定它所在的列，或两个等位基因所在的列 (--calls-columns)。</translation>
    </message>
    <message>
        <source>%1, line %2: several columns could name the variants (%3). Choose one (--calls-variant).</source>
        <translation>%1，第 %2 行：有多列可能是变异名（%3）。请选择一列 (--calls-variant)。</translation>
    </message>
    <message>
        <source>DArT&apos;s coding in two rows needs a row for each allele, which %1 does not have. Choose another (--calls-coding).</source>
        <translation>DArT 的双行编码要求每个等位基因占一行，而 %1 并非如此。请另选编码 (--calls-coding)。</translation>
    </message>
    <message>
        <source>−1 is a homozygote</source>
        <translation>−1 是纯合子</translation>
    </message>
    <message>
        <source>−1 is a missing call</source>
        <translation>−1 是缺失分型</translation>
    </message>
    <message>
        <source>In %1, -1 could be a homozygote (--calls-coding centred) or a missing call (--calls-coding plain). Say which.</source>
        <translation>在 %1 中，-1 可能是纯合子 (--calls-coding centred)，也可能是缺失分型 (--calls-coding plain)。请说明是哪一种。</translation>
    </message>
    <message>
        <source>As detected</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>A row for each sample</source>
        <translation>每个样本一行</translation>
    </message>
    <message>
        <source>A row for each variant</source>
        <translation>每个变异一行</translation>
    </message>
    <message>
        <source>A row for each call</source>
        <translation>每个分型一行</translation>
    </message>
    <message>
        <source>Alleles, or 0, 1 and 2 copies</source>
        <translation>等位基因，或 0、1、2 个拷贝</translation>
    </message>
    <message>
        <source>−1, 0 and 1</source>
        <translation>−1、0 和 1</translation>
    </message>
    <message>
        <source>1, 2 and 3</source>
        <translation>1、2 和 3</translation>
    </message>
    <message>
        <source>0, 0.5 and 1</source>
        <translation>0、0.5 和 1</translation>
    </message>
    <message>
        <source>11, 12 and 22</source>
        <translation>11、12 和 22</translation>
    </message>
    <message>
        <source>A, H and B</source>
        <translation>A、H 和 B</translation>
    </message>
    <message>
        <source>IUPAC letters</source>
        <translation>IUPAC 字母</translation>
    </message>
    <message>
        <source>DArT, with 2 for a heterozygote</source>
        <translation>DArT，2 表示杂合子</translation>
    </message>
    <message>
        <source>DArT, with a row for each allele</source>
        <translation>DArT，每个等位基因一行</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Layout of the calls</source>
        <translation>分型表的布局</translation>
    </message>
    <message>
        <source>What a row of the table stands for.</source>
        <translation>表中的一行代表什么。</translation>
    </message>
    <message>
        <source>Coding of the calls</source>
        <translation>分型的编码</translation>
    </message>
    <message>
        <source>How the table writes the three genotypes.</source>
        <translation>表中如何书写三种基因型。</translation>
    </message>
    <message>
        <source>Sheet with the calls</source>
        <translation>分型所在的工作表</translation>
    </message>
    <message>
        <source>The only sheet of the workbook to read.</source>
        <translation>工作簿中唯一要读取的工作表。</translation>
    </message>
    <message>
        <source>Line of the calls&apos; header</source>
        <translation>分型表的表头行</translation>
    </message>
    <message>
        <source>The line that names the table&apos;s columns.</source>
        <translation>给出各列名称的那一行。</translation>
    </message>
    <message>
        <source>Column of the samples</source>
        <translation>样本所在的列</translation>
    </message>
    <message>
        <source>In a table of calls: a heading, or a number such as #3.</source>
        <translation>分型表中的列名，或 #3 这样的列号。</translation>
    </message>
    <message>
        <source>Column of the variants</source>
        <translation>变异所在的列</translation>
    </message>
    <message>
        <source>The column that names the variant or the assay.</source>
        <translation>给出变异或位点名称的列。</translation>
    </message>
    <message>
        <source>Column of the chromosomes</source>
        <translation>染色体所在的列</translation>
    </message>
    <message>
        <source>The column with each variant&apos;s chromosome.</source>
        <translation>给出每个变异所在染色体的列。</translation>
    </message>
    <message>
        <source>Column of the positions</source>
        <translation>位置所在的列</translation>
    </message>
    <message>
        <source>The column with each variant&apos;s position.</source>
        <translation>给出每个变异位置的列。</translation>
    </message>
    <message>
        <source>Columns of the calls</source>
        <translation>分型所在的列</translation>
    </message>
    <message>
        <source>With a row for each call: its column, or those of its two alleles. Otherwise, columns to read beside those that are detected.</source>
        <translation>每个分型一行时：分型所在的列，或两个等位基因所在的列。否则为除自动识别的列之外还要读取的列。</translation>
    </message>
    <message>
        <source>Columns to skip</source>
        <translation>要跳过的列</translation>
    </message>
    <message>
        <source>Columns of a table of calls that are not to be read.</source>
        <translation>分型表中不读取的列。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is no call in the coding &quot;%4&quot;. Correct it, or choose another coding (--calls-coding).</source>
        <translation>%1，第 %2 行：“%3”不是编码“%4”中的分型。请更正，或另选编码 (--calls-coding)。</translation>
    </message>
    <message>
        <source>%1, line %2: this allele&apos;s row is not followed by that of the other. If each variant has one row, choose another coding (--calls-coding).</source>
        <translation>%1，第 %2 行：该等位基因所在行之后不是另一个等位基因的行。如果每个变异只占一行，请另选编码 (--calls-coding)。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表 %2</translation>
    </message>
    <message>
        <source>Columns of %1 that look like variants, but were not read as calls: %2 (%3). If they are variants, name them (--calls-columns). If not, skip them (--calls-skip).</source>
        <translation>%1 中看似变异但未作为分型读取的列：%2（%3）。如果它们是变异，请指定它们 (--calls-columns)；否则请跳过 (--calls-skip)。</translation>
    </message>
    <message>
        <source>In %1, these cells stand for no call: %2.</source>
        <translation>在 %1 中，这些单元格表示没有分型：%2。</translation>
    </message>
    <message>
        <source>In %1, C and D only rule out one homozygote, and so count as missing.</source>
        <translation>在 %1 中，C 和 D 只能排除一种纯合子，因此按缺失处理。</translation>
    </message>
    <message>
        <source>The header is line %1.</source>
        <translation>表头在第 %1 行。</translation>
    </message>
    <message>
        <source>Samples: &quot;%1&quot;.</source>
        <translation>样本：“%1”。</translation>
    </message>
    <message>
        <source>Variants: &quot;%1&quot;.</source>
        <translation>变异：“%1”。</translation>
    </message>
    <message>
        <source>Calls: &quot;%1&quot;.</source>
        <translation>分型：“%1”。</translation>
    </message>
    <message>
        <source>Each allele has a column.</source>
        <translation>每个等位基因占一列。</translation>
    </message>
    <message>
        <source>Coding: %1.</source>
        <translation>编码：%1。</translation>
    </message>
    <message>
        <source>%1: the table below line %2 was not read, since another one has the calls. To read it, name its sheet and line (--calls-sheet, --calls-header).</source>
        <translation>%1：第 %2 行以下的表未被读取，因为分型在另一个表中。如要读取，请指定其工作表和行号 (--calls-sheet, --calls-header)。</translation>
    </message>
    <message>
        <source>Rows of %1 that hold other numbers than calls, and were not read: %2 (%3).</source>
        <translation>%1 中含有非分型数值而未被读取的行：%2（%3）。</translation>
    </message>
    <message>
        <source>Lines of %1 that seem to hold calls, but belong to no table that was read: %2 (%3). Give them a header.</source>
        <translation>%1 中看似含有分型、但不属于任何已读取表的行：%2（%3）。请为它们加上表头。</translation>
    </message>
    <message>
        <source>%1 has no calls. It needs cells such as C/T, CT, or 0, 1 and 2, beside or below the samples&apos; IDs.</source>
        <translation>%1 没有分型。它需要在样本 ID 的旁边或下方有 C/T、CT 或 0、1、2 这样的单元格。</translation>
    </message>
    <message>
        <source>Line %1 names a sample, which is followed by: %2.</source>
        <translation>第 %1 行有一个样本名，其后是：%2。</translation>
    </message>
    <message>
        <source>%1 has no sheets, so none was chosen (--calls-sheet).</source>
        <translation>%1 没有工作表，因此未选择任何工作表 (--calls-sheet)。</translation>
    </message>
    <message>
        <source>%2 does not end with a line break. Check that it was copied whole.</source>
        <translation>%2 未以换行符结尾。请检查文件是否复制完整。</translation>
    </message>
    <message>
        <source>Variants on X or Y with dosages but no calls, so that the file does not give the ploidy: %1 (%2). No male&apos;s dosage is above 1, so theirs were doubled.</source>
        <translation>X 或 Y 上有剂量但没有分型、因而文件未给出倍性的变异：%1（%2）。雄性的剂量均不超过 1，因此已将其加倍。</translation>
    </message>
    <message>
        <source>Variants on Y at which females have calls, or on W at which males do: %1 (%2). Those calls count as missing.</source>
        <translation>Y 上雌性有分型或 W 上雄性有分型的变异：%1（%2）。这些分型按缺失处理。</translation>
    </message>
    <message>
        <source>Variants on Y, Z or W with heterozygous calls in the sex that has one copy: %1 (%2). Those calls count as missing.</source>
        <translation>Y、Z 或 W 上在单拷贝性别中出现杂合分型的变异：%1（%2）。这些分型按缺失处理。</translation>
    </message>
    <message>
        <source>Variants on Y, Z or W with so many heterozygous calls in the sex that has one copy that they were tested as diploid: %1 (%2). Check the sexes (--sex).</source>
        <translation>Y、Z 或 W 上因单拷贝性别中杂合分型过多而按二倍体检验的变异：%1（%2）。请检查性别 (--sex)。</translation>
    </message>
    <message>
        <source>As the genotypes show</source>
        <translation>根据基因型判断</translation>
    </message>
    <message>
        <source>Human</source>
        <translation>人类</translation>
    </message>
    <message>
        <source>Cattle</source>
        <translation>牛</translation>
    </message>
    <message>
        <source>Sheep</source>
        <translation>绵羊</translation>
    </message>
    <message>
        <source>Goat</source>
        <translation>山羊</translation>
    </message>
    <message>
        <source>Pig</source>
        <translation>猪</translation>
    </message>
    <message>
        <source>Horse</source>
        <translation>马</translation>
    </message>
    <message>
        <source>Dog</source>
        <translation>犬</translation>
    </message>
    <message>
        <source>Cat</source>
        <translation>猫</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>小鼠</translation>
    </message>
    <message>
        <source>Rat</source>
        <translation>大鼠</translation>
    </message>
    <message>
        <source>Chicken</source>
        <translation>鸡</translation>
    </message>
    <message>
        <source>Another species</source>
        <translation>其他物种</translation>
    </message>
    <message>
        <source>A plant</source>
        <translation>植物</translation>
    </message>
    <message>
        <source>The chromosomes have Roman numerals, so X is the tenth autosome.</source>
        <translation>染色体以罗马数字编号，因此 X 是第十条常染色体。</translation>
    </message>
    <message>
        <source>The genotypes show that chromosome %1 is X.</source>
        <translation>基因型表明 %1 号染色体是 X。</translation>
    </message>
    <message>
        <source>The genotypes show a species with more than 22 autosomes, so all numbered chromosomes are taken as autosomes. If one is X, choose the species (--species) or their count (--autosomes).</source>
        <translation>基因型表明该物种的常染色体多于 22 条，因此所有带编号的染色体都按常染色体处理。如果其中一条是 X，请选择物种 (--species) 或常染色体数 (--autosomes)。</translation>
    </message>
    <message>
        <source>The genotypes do not show whether the chromosomes from 23 on are X, Y and MT or autosomes, so everyone is taken to have two copies of them. Choose the species (--species).</source>
        <translation>基因型无法表明 23 号及以后的染色体是 X、Y、MT 还是常染色体，因此均按两个拷贝处理。请选择物种 (--species)。</translation>
    </message>
    <message>
        <source>Number of autosomes</source>
        <translation>常染色体数</translation>
    </message>
    <message>
        <source>For a species that is not listed. As in PLINK, the next four numbers stand for X, Y, XY and MT.</source>
        <translation>用于未列出的物种。与 PLINK 相同，其后的四个编号代表 X、Y、XY 和 MT。</translation>
    </message>
    <message>
        <source>the species&apos;</source>
        <translation>按物种</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>物种</translation>
    </message>
    <message>
        <source>It tells which numbers are sex chromosomes.</source>
        <translation>它决定哪些编号是性染色体。</translation>
    </message>
    <message>
        <source>Females, who have one Z: %1. Their allele counts as 0 or 2.</source>
        <translation>只有一条 Z 的雌性：%1。其等位基因计为 0 或 2。</translation>
    </message>
    <message>
        <source>Duplicates could not be checked with so few variants.</source>
        <translation>变异太少，无法检查重复样本。</translation>
    </message>
    <message>
        <source>The standard errors in %1 differ from those in %2 by a factor of %3, which the studies&apos; sizes do not explain. Check that the trait has the same unit and transform in all. If not, the pooled effects mean nothing and power is lost: combine z-scores instead (--combine z-scores).</source>
        <translation>%1 的标准误与 %2 的相差 %3 倍，无法用研究规模解释。请检查各表中性状的单位和变换是否相同。否则合并效应没有意义，功效也会损失：请改为合并 z 值 (--combine z-scores)。</translation>
    </message>
    <message>
        <source>%1: the alleles 1, 2, 3 and 4 are read as A, C, G and T.</source>
        <translation>%1：等位基因 1、2、3、4 按 A、C、G、T 读取。</translation>
    </message>
    <message>
        <source>%1: rows without BETA, SE or P, which add nothing: %2.</source>
        <translation>%1：没有 BETA、SE 或 P 而不起作用的行：%2。</translation>
    </message>
    <message>
        <source>Variants of %1 that are left out because another table has another genetic model or minor allele: %2 (%3).</source>
        <translation>%1 中因另一个表的遗传模型或次要等位基因不同而被排除的变异：%2（%3）。</translation>
    </message>
    <message>
        <source>%1, line %2: %3 is repeated. Remove one of its rows.</source>
        <translation>%1，第 %2 行：%3 重复出现。请删除其中一行。</translation>
    </message>
    <message>
        <source>%1, line %2: the BETA or SE of %3 is not a usable number. Correct or remove the row.</source>
        <translation>%1，第 %2 行：%3 的 BETA 或 SE 不是可用的数值。请更正或删除该行。</translation>
    </message>
    <message>
        <source>%1: variants whose test failed, as their tool says, and whose numbers are not used: %2 (%3).</source>
        <translation>%1：所用工具标明检验失败、其数值不予使用的变异：%2（%3）。</translation>
    </message>
    <message>
        <source>%1 has p-values that underflow to 0, and no BETA and SE to order them by: %2. The first of them leads its locus.</source>
        <translation>%1 中下溢为 0、且没有 BETA 和 SE 可供排序的 P 值：%2。其中第一个作为所在位点的首要变异。</translation>
    </message>
    <message>
        <source>%1: variants kept apart because their alleles match only on the other strand: %2 (%3). Put all tables on the forward strand.</source>
        <translation>%1：因等位基因仅在另一条链上匹配而未合并的变异：%2（%3）。请将所有表统一到正链。</translation>
    </message>
    <message>
        <source>%1: variants kept apart because their alleles do not match: %2 (%3). Check the alleles and the strand.</source>
        <translation>%1：因等位基因不匹配而未合并的变异：%2（%3）。请检查等位基因和链方向。</translation>
    </message>
    <message>
        <source>%1: variants kept apart because a table does not name their alleles: %2 (%3). Add the alleles.</source>
        <translation>%1：因某个表未给出等位基因而未合并的变异：%2（%3）。请补充等位基因。</translation>
    </message>
    <message>
        <source>%1: A/T and C/G variants kept apart because they may be on the other strand: %2 (%3). Put all tables on the forward strand.</source>
        <translation>%1：因可能位于另一条链而未合并的 A/T 和 C/G 变异：%2（%3）。请将所有表统一到正链。</translation>
    </message>
    <message>
        <source>%1: variants kept apart because their ID lies on two chromosomes: %2 (%3). Check the IDs.</source>
        <translation>%1：因同一 ID 位于两条染色体上而未合并的变异：%2（%3）。请检查 ID。</translation>
    </message>
    <message>
        <source>%1: the same IDs have other positions, as on another genome build, so variants are matched by ID alone.</source>
        <translation>%1：相同的 ID 位置不同，像是另一个基因组版本，因此仅按 ID 匹配变异。</translation>
    </message>
    <message>
        <source>%1: one table shares no variant with the rest. Check that they use the same IDs, or the same genome build.</source>
        <translation>%1：有一个表与其余各表没有共同的变异。请检查它们是否使用相同的 ID 或相同的基因组版本。</translation>
    </message>
    <message>
        <source>%1: the allele frequencies mirror each other at %2 of the %3 variants that could show it. One table may give its effects, or its frequencies, for the other allele. Check its headings, since such effects cancel.</source>
        <translation>%1：在可供判断的 %3 个变异中，有 %2 个的等位基因频率互为镜像。某个表给出的效应或频率可能针对另一个等位基因。请检查其列名，因为这样的效应会相互抵消。</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 对比 %2</translation>
    </message>
    <message>
        <source>The GWAS Catalog refuses a file with under %1 variants, unless its staff agree to it. Ask them before you submit.</source>
        <translation>除非其工作人员同意，GWAS Catalog 会拒收变异少于 %1 个的文件。请在提交前询问。</translation>
    </message>
    <message>
        <source>The GWAS Catalog refuses a file that lacks one of the 22 autosomes, unless it has X alone. This one lacks: %1.</source>
        <translation>GWAS Catalog 会拒收缺少 22 条常染色体中任何一条的文件，只含 X 的除外。此文件缺少：%1。</translation>
    </message>
    <message>
        <source>The list of covariates in the metadata may lack principal components. %1</source>
        <translation>元数据中的协变量列表可能缺少主成分。%1</translation>
    </message>
    <message>
        <source>The GWAS Catalog takes studies of humans only.</source>
        <translation>GWAS Catalog 只接收人类研究。</translation>
    </message>
    <message>
        <source>%1 has no column N, and the GWAS Catalog needs the sample size. Add the column, or fill in sample_size in the metadata.</source>
        <translation>%1 没有 N 列，而 GWAS Catalog 需要样本量。请添加该列，或在元数据中填写 sample_size。</translation>
    </message>
    <message>
        <source>%1, line %2: the columns of single alleles do not stand in pairs. Skip the odd one (--calls-skip).</source>
        <translation>%1 第 %2 行：单个等位基因的列没有成对。请跳过多余的那一列 (--calls-skip)。</translation>
    </message>
    <message>
        <source>%1, line %2: each column could hold homozygotes, or each two the alleles of one call. Say which (--calls-alleles).</source>
        <translation>%1 第 %2 行：每列可能是纯合子，也可能每两列是一个基因型的两个等位基因。请指明 (--calls-alleles)。</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>In %1, lines %2 and %3 could both name the samples. Choose one (--calls-header).</source>
        <translation>%1 的第 %2 行和第 %3 行都可能是样本名称。请选择一行 (--calls-header)。</translation>
    </message>
    <message>
        <source>Columns of a call</source>
        <translation>每个基因型的列数</translation>
    </message>
    <message>
        <source>Whether single letters are homozygotes, or each allele of a call has a column.</source>
        <translation>单个字母表示纯合子，还是基因型的每个等位基因各占一列。</translation>
    </message>
    <message>
        <source>One</source>
        <translation>一列</translation>
    </message>
    <message>
        <source>One for each allele</source>
        <translation>每个等位基因一列</translation>
    </message>
    <message>
        <source>%1: %2 calls lack their sample&apos;s or their variant&apos;s name, the first on line %3. If cells were merged, give each row its own.</source>
        <translation>%1：%2 个基因型缺少样本名或变异名，第一个在第 %3 行。如果单元格被合并过，请在每一行都填写。</translation>
    </message>
    <message>
        <source>%1: %2 calls have a first allele and no second, the first on line %3. If they are homozygotes, write the allele twice.</source>
        <translation>%1：%2 个基因型只有第一个等位基因而没有第二个，第一个在第 %3 行。如果是纯合子，请把等位基因写两次。</translation>
    </message>
    <message>
        <source>%1 does not end with a line break. Check that it was copied whole.</source>
        <translation>%1 没有以换行符结尾。请检查文件是否复制完整。</translation>
    </message>
    <message>
        <source>The genotypes show that chromosome %1 is %3, so the species has %2 autosomes. If that is wrong, choose it (--species).</source>
        <translation>基因型表明染色体 %1 是 %3，因此该物种有 %2 对常染色体。如果不对，请选择物种 (--species)。</translation>
    </message>
    <message>
        <source>%1 is read as counts of an allele, but has few zeros. If 1 and 2 are the homozygotes and 0 is a missing call, say so (--calls-coding digits).</source>
        <translation>%1 被读作等位基因的拷贝数，但其中的 0 很少。如果 1 和 2 是两种纯合子而 0 表示缺失，请指明 (--calls-coding digits)。</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>People</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Not selected</source>
        <translation>未入选</translation>
    </message>
    <message>
        <source>Residual of %1</source>
        <translation>%1 的残差</translation>
    </message>
    <message>
        <source>Fitted value</source>
        <translation>拟合值</translation>
    </message>
    <message>
        <source>Expected under a normal distribution</source>
        <translation>正态分布下的期望值</translation>
    </message>
    <message>
        <source>Residual, in SDs</source>
        <translation>残差（标准差）</translation>
    </message>
    <message>
        <source>Plate %1 of %2</source>
        <translation>第 %1 板，共 %2 板</translation>
    </message>
    <message>
        <source>Control well</source>
        <translation>对照孔</translation>
    </message>
    <message>
        <source>People genotyped</source>
        <translation>分型人数</translation>
    </message>
    <message>
        <source>Allele frequency</source>
        <translation>等位基因频率</translation>
    </message>
    <message>
        <source>Share of simulated studies that are significant</source>
        <translation>显著的模拟研究所占比例</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Cases needed</source>
        <translation>所需病例数</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功效</translation>
    </message>
    <message>
        <source>Selection for genotyping</source>
        <translation>基因分型选样</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>%1: %2 Mb</source>
        <translation>%1：%2 Mb</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>染色体</translation>
    </message>
    <message>
        <source>Tested, but without a position: %1</source>
        <translation>已检验但没有位置：%1</translation>
    </message>
    <message>
        <source>Expected −log₁₀ P</source>
        <translation>期望 −log₁₀ P</translation>
    </message>
    <message>
        <source>Observed minus expected</source>
        <translation>观测值减期望值</translation>
    </message>
    <message>
        <source>Observed −log₁₀ P</source>
        <translation>观测 −log₁₀ P</translation>
    </message>
    <message>
        <source>Effect with its 95% interval</source>
        <translation>效应及其 95% 区间</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>均值 %1</translation>
    </message>
    <message>
        <source>Copies (people)</source>
        <translation>拷贝数（人数）</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Separate tails</source>
        <translation>各自取尾</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>效应</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>病例</translation>
    </message>
    <message>
        <source>Chr</source>
        <translation>染色体</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Expected carriers</source>
        <translation>期望携带者数</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>95% 上限</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95% 下限</translation>
    </message>
    <message>
        <source>Lower tail</source>
        <translation>下尾</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Trait</source>
        <translation>性状</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>次序</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Screened</source>
        <translation>筛查人数</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟值</translation>
    </message>
    <message>
        <source>± SE</source>
        <translation>± 标准误</translation>
    </message>
    <message>
        <source>Standardised difference</source>
        <translation>标准化差异</translation>
    </message>
    <message>
        <source>Stratum</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>尾部</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>项</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Upper tail</source>
        <translation>上尾</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Carriers: %1</source>
        <translation>携带者：%1</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参照</translation>
    </message>
    <message>
        <source>Already genotyped</source>
        <translation>已分型</translation>
    </message>
    <message>
        <source>Kinds of power calculation</source>
        <translation>功效计算的种类</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>设计比较</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>基因</translation>
    </message>
    <message>
        <source>Many traits</source>
        <translation>多性状</translation>
    </message>
    <message>
        <source>Discordant cases and controls</source>
        <translation>不一致的病例与对照</translation>
    </message>
    <message>
        <source>Exact tests</source>
        <translation>精确检验</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Tab-separated text (*.tsv)</source>
        <translation>制表符分隔的文本 (*.tsv)</translation>
    </message>
    <message>
        <source>Comma-separated text (*.csv)</source>
        <translation>逗号分隔的文本 (*.csv)</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>Opens a simulated example study.</source>
        <translation>打开模拟的示例研究。</translation>
    </message>
    <message>
        <source>A study, a cohort table or genotypes.</source>
        <translation>研究、队列表或基因型文件。</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>主成分 %1</translation>
    </message>
    <message>
        <source>Too few variants for components.</source>
        <translation>变异太少，无法计算主成分。</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>已标记</translation>
    </message>
    <message>
        <source>call rate %1</source>
        <translation>检出率 %1</translation>
    </message>
    <message>
        <source>kinship %1 with %2</source>
        <translation>与 %2 的亲缘系数为 %1</translation>
    </message>
    <message>
        <source>The band holds 95% under the null.</source>
        <translation>色带为零假设下的 95% 范围。</translation>
    </message>
    <message>
        <source>λ = %1.</source>
        <translation>λ = %1。</translation>
    </message>
    <message>
        <source>Call rate</source>
        <translation>检出率</translation>
    </message>
    <message>
        <source>Closest relative</source>
        <translation>最近的亲属</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Genetic sex</source>
        <translation>遗传性别</translation>
    </message>
    <message>
        <source>Heterozygosity</source>
        <translation>杂合度</translation>
    </message>
    <message>
        <source>Kinship</source>
        <translation>亲缘系数</translation>
    </message>
    <message>
        <source>Recorded sex</source>
        <translation>记录的性别</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>关系</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>已退出</translation>
    </message>
    <message>
        <source>No longer in the table</source>
        <translation>已不在表中</translation>
    </message>
    <message>
        <source>New person</source>
        <translation>新增人员</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>已更正</translation>
    </message>
    <message>
        <source>New column</source>
        <translation>新增列</translation>
    </message>
    <message>
        <source>Column gone</source>
        <translation>列已移除</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>旧值</translation>
    </message>
    <message>
        <source>%1, in batch %2</source>
        <translation>%1，第 %2 批</translation>
    </message>
    <message>
        <source>%1 at %2
At risk: %3</source>
        <translation>%2 时为 %1
风险人数：%3</translation>
    </message>
    <message>
        <source>Share without the event (Kaplan-Meier)</source>
        <translation>未发生事件的比例（Kaplan-Meier）</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>Lowest third of predicted risk</source>
        <translation>预测风险最低的三分之一</translation>
    </message>
    <message>
        <source>Highest third</source>
        <translation>最高的三分之一</translation>
    </message>
    <message>
        <source>Cases: %1 of %2</source>
        <translation>病例：%2 人中的 %1 人</translation>
    </message>
    <message>
        <source>Predicted risk, in tenths of the cohort</source>
        <translation>预测风险（按队列十分位）</translation>
    </message>
    <message>
        <source>Share of cases</source>
        <translation>病例比例</translation>
    </message>
    <message>
        <source>Predicted risk</source>
        <translation>预测风险</translation>
    </message>
    <message>
        <source>Predicted risk by the end of the person&apos;s follow-up</source>
        <translation>至本人随访结束时的预测风险</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Information kept</source>
        <translation>保留的信息</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Ratio, 95% to</source>
        <translation>比值，95% 上限</translation>
    </message>
    <message>
        <source>Ratio, 95% from</source>
        <translation>比值，95% 下限</translation>
    </message>
    <message>
        <source>Effect of each copy of the allele, with its 95% interval</source>
        <translation>每个等位基因拷贝的效应及其 95% 区间</translation>
    </message>
    <message>
        <source>The strongest %1 of %2</source>
        <translation>%2 个中最强的 %1 个</translation>
    </message>
    <message>
        <source>Imputation r²</source>
        <translation>填补 r²</translation>
    </message>
    <message>
        <source>Genotypes and tables of calls (%1)</source>
        <translation>基因型文件和基因型表格 (%1)</translation>
    </message>
    <message>
        <source>Analysed</source>
        <translation>已分析</translation>
    </message>
    <message>
        <source>%1 more genes</source>
        <translation>另有 %1 个基因</translation>
    </message>
    <message>
        <source>No gene here</source>
        <translation>此处没有基因</translation>
    </message>
    <message>
        <source>Position on chromosome %1 (Mb)</source>
        <translation>染色体 %1 上的位置（Mb）</translation>
    </message>
    <message>
        <source>The control should stay within the band, which holds 95% under the null.</source>
        <translation>对照应落在区带内，区带在零假设下涵盖 95%。</translation>
    </message>
    <message>
        <source>Allele</source>
        <translation>等位基因</translation>
    </message>
    <message>
        <source>Consequence</source>
        <translation>后果</translation>
    </message>
    <message>
        <source>Nearest gene</source>
        <translation>最近的基因</translation>
    </message>
    <message>
        <source>Lead variant</source>
        <translation>主导变异</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1（%2 至 %3）</translation>
    </message>
    <message>
        <source>sets tested</source>
        <translation>已检验的变异集</translation>
    </message>
    <message>
        <source>variants tested</source>
        <translation>已检验的变异</translation>
    </message>
    <message>
        <source>significant</source>
        <translation>显著</translation>
    </message>
    <message>
        <source>significance level</source>
        <translation>显著性水平</translation>
    </message>
    <message>
        <source>loci</source>
        <translation>基因座</translation>
    </message>
    <message>
        <source>inflation (λ)</source>
        <translation>膨胀因子（λ）</translation>
    </message>
    <message>
        <source>%1 (%2 kb)</source>
        <translation>%1（%2 kb）</translation>
    </message>
    <message>
        <source>Ratio (95% interval)</source>
        <translation>比值（95% 区间）</translation>
    </message>
    <message>
        <source>Effect (95% interval)</source>
        <translation>效应（95% 区间）</translation>
    </message>
    <message>
        <source>Span (kb)</source>
        <translation>跨度（kb）</translation>
    </message>
    <message>
        <source>Genetic analysis of %1</source>
        <translation>%1 的遗传分析</translation>
    </message>
    <message>
        <source>Design and power</source>
        <translation>设计与功效</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参考文献</translation>
    </message>
    <message>
        <source>people analysed</source>
        <translation>已分析人数</translation>
    </message>
    <message>
        <source>Nothing could be tested.</source>
        <translation>没有可检验的内容。</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1，位于 %2 内</translation>
    </message>
    <message>
        <source>%1, near %2</source>
        <translation>%1，靠近 %2</translation>
    </message>
    <message>
        <source>The strongest result is %1 (P = %2). Results count as significant from P = %3.</source>
        <translation>最强的结果是 %1（P = %2）。P 不超过 %3 的结果视为显著。</translation>
    </message>
    <message>
        <source>The strongest result is %1 (P = %2), which does not reach the level of P = %3.</source>
        <translation>最强的结果是 %1（P = %2），未达到 P = %3 的水平。</translation>
    </message>
    <message>
        <source>Genotype checks</source>
        <translation>基因型检查</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>总数</translation>
    </message>
    <message>
        <source>People: %1</source>
        <translation>个体：%1</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Variants: called in under %1</source>
        <translation>变异：检出率低于 %1</translation>
    </message>
    <message>
        <source>Variants: out of Hardy-Weinberg equilibrium</source>
        <translation>变异：偏离哈迪-温伯格平衡</translation>
    </message>
    <message>
        <source>Variants: missing more often in one group</source>
        <translation>变异：在某一组中缺失更多</translation>
    </message>
    <message>
        <source>What the checks found.</source>
        <translation>检查结果。</translation>
    </message>
    <message>
        <source>Each person&apos;s call rate and heterozygosity.</source>
        <translation>每人的检出率和杂合度。</translation>
    </message>
    <message>
        <source>Relatives and ancestry</source>
        <translation>亲缘关系和祖源</translation>
    </message>
    <message>
        <source>The test allows for relatives with a mixed model.</source>
        <translation>检验用混合模型校正亲属关系。</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>配对数</translation>
    </message>
    <message>
        <source>Related pairs among the analysed people.</source>
        <translation>被分析者中的亲属对。</translation>
    </message>
    <message>
        <source>The first two principal components. Groups that lie apart differ in ancestry.</source>
        <translation>前两个主成分。彼此分开的群体祖源不同。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Manhattan plot. Results above the labelled line are significant.</source>
        <translation>曼哈顿图。标注线以上的结果显著。</translation>
    </message>
    <message>
        <source>The effects of the strongest variants.</source>
        <translation>最强变异的效应。</translation>
    </message>
    <message>
        <source>QQ plot. Without any association or bias, the dots follow the line.</source>
        <translation>QQ 图。没有关联或偏倚时，各点沿直线分布。</translation>
    </message>
    <message>
        <source>Loci</source>
        <translation>基因座</translation>
    </message>
    <message>
        <source>No variant with a position is significant, so there are no loci.</source>
        <translation>没有带位置的显著变异，因此没有基因座。</translation>
    </message>
    <message>
        <source>The loci. The effect is that of each copy of the allele, and the counts are of people with 0, 1 and 2 copies.</source>
        <translation>基因座。效应指每个等位基因拷贝的效应，计数为具有 0、1、2 个拷贝的人数。</translation>
    </message>
    <message>
        <source>Around %1. The colours show the linkage with it among the analysed people.</source>
        <translation>%1 周围。颜色表示在被分析者中与它的连锁程度。</translation>
    </message>
    <message>
        <source>The model of the trait in the whole cohort, without genotypes.</source>
        <translation>整个队列中不含基因型的性状模型。</translation>
    </message>
    <message>
        <source>The outcome in the cohort.</source>
        <translation>队列中的结局。</translation>
    </message>
    <message>
        <source>Its residuals against the normal distribution.</source>
        <translation>残差与正态分布的比较。</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>表 %1. %2</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>图 %1. %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Random sample with the same power</source>
        <translation>功效相同的随机样本</translation>
    </message>
    <message>
        <source>The number of people at each stage, and why the others are not in it.</source>
        <translation>各阶段的人数，以及其他人未纳入的原因。</translation>
    </message>
    <message>
        <source>The plan, and what each of its rows achieved.</source>
        <translation>方案及其各行的实现情况。</translation>
    </message>
    <message>
        <source>The selected tails of the cohort, with the number of people in each.</source>
        <translation>队列中被选中的两尾及各自的人数。</translation>
    </message>
    <message>
        <source>The selected people among the cohort.</source>
        <translation>队列中被选中的人。</translation>
    </message>
    <message>
        <source>The same power with fewer or more people.</source>
        <translation>人数更少或更多时的功效。</translation>
    </message>
    <message>
        <source>Appendix: for repeating this</source>
        <translation>附录：如何重复</translation>
    </message>
    <message>
        <source>down to %1</source>
        <translation>低至 %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>高达 %1</translation>
    </message>
    <message>
        <source>%1, %2 missing</source>
        <translation>%1，缺失 %2</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>numbers</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>one value</source>
        <translation>单一值</translation>
    </message>
    <message>
        <source>%1 groups</source>
        <translation>%1 组</translation>
    </message>
    <message>
        <source>IDs</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>numbers and text</source>
        <translation>数值和文本</translation>
    </message>
    <message>
        <source>As good as a random sample of</source>
        <translation>相当于随机样本量</translation>
    </message>
    <message>
        <source>Genotype %1 people (%2): %3 power.</source>
        <translation>对 %1 人进行基因分型（%2）：功效 %3。</translation>
    </message>
    <message>
        <source>Genotype %1 people (%2): %3 power, as good as %4 at random.</source>
        <translation>对 %1 人进行基因分型（%2）：功效 %3，相当于随机抽取 %4 人。</translation>
    </message>
    <message>
        <source>−log₁₀ P in %1 (%2)</source>
        <translation>%1（%2）的 −log₁₀ P</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>费用（%1）</translation>
    </message>
    <message>
        <source>Share of the screened who are genotyped</source>
        <translation>筛查者中分型的比例</translation>
    </message>
    <message>
        <source>Screen %1, genotype %2
Cost %3, power %4</source>
        <translation>筛查 %1 人，分型 %2 人
费用 %3，功效 %4</translation>
    </message>
    <message>
        <source>Trait, in SDs</source>
        <translation>性状（标准差）</translation>
    </message>
    <message>
        <source>Liability to the disease, in SDs</source>
        <translation>疾病易患性（标准差）</translation>
    </message>
    <message>
        <source>Copies of the allele: %1</source>
        <translation>等位基因拷贝数：%1</translation>
    </message>
    <message>
        <source>False positives, as a multiple of the level</source>
        <translation>假阳性率（显著性水平的倍数）</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两者</translation>
    </message>
    <message>
        <source>A only</source>
        <translation>仅 A</translation>
    </message>
    <message>
        <source>B only</source>
        <translation>仅 B</translation>
    </message>
    <message>
        <source>Both tails</source>
        <translation>两尾</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>基因型</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>残差标准差</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>截距</translation>
    </message>
    <message>
        <source>In the tail</source>
        <translation>尾部人数</translation>
    </message>
    <message>
        <source>Share in each tail</source>
        <translation>每个尾部的比例</translation>
    </message>
    <message>
        <source>Effect in A</source>
        <translation>A 的效应</translation>
    </message>
    <message>
        <source>Effect in B</source>
        <translation>B 的效应</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>计划人数</translation>
    </message>
    <message>
        <source>Inflation (λ)</source>
        <translation>膨胀因子（λ）</translation>
    </message>
    <message>
        <source>P in A</source>
        <translation>A 的 P 值</translation>
    </message>
    <message>
        <source>P in B</source>
        <translation>B 的 P 值</translation>
    </message>
    <message>
        <source>Share of tests that are significant</source>
        <translation>显著的检验所占比例</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Gene or set</source>
        <translation>基因或变异集</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Significant</source>
        <translation>显著</translation>
    </message>
    <message>
        <source>Significant in</source>
        <translation>显著于</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Ranked by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>已检验</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Cases with %1</source>
        <translation>%1 个拷贝的病例</translation>
    </message>
    <message>
        <source>Controls with %1</source>
        <translation>%1 个拷贝的对照</translation>
    </message>
    <message>
        <source>These numbers come from your cohort and design. Type over any to try something else.</source>
        <translation>这些数值来自您的队列和设计。可改写任一数值另作尝试。</translation>
    </message>
    <message>
        <source>Follow the design again</source>
        <translation>重新依照设计</translation>
    </message>
    <message>
        <source>%1 cases and %2 controls: %3 power with the trend test.</source>
        <translation>%1 个病例和 %2 个对照：趋势检验的功效为 %3。</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>其余</translation>
    </message>
    <message>
        <source>locus</source>
        <translation>基因座</translation>
    </message>
    <message>
        <source>Residual of the trait</source>
        <translation>性状的残差</translation>
    </message>
    <message>
        <source>Detected with a power of %1</source>
        <translation>以 %1 的功效检出</translation>
    </message>
    <message>
        <source>The effect to detect</source>
        <translation>待检出的效应</translation>
    </message>
    <message>
        <source>log odds ratio</source>
        <translation>对数比值比</translation>
    </message>
    <message>
        <source>log hazard ratio</source>
        <translation>对数风险比</translation>
    </message>
    <message>
        <source>%1 (%2 SD)</source>
        <translation>%1（%2 个标准差）</translation>
    </message>
    <message>
        <source>%1 SD, or %2 of the residual variance</source>
        <translation>%1 个标准差，即残差方差的 %2</translation>
    </message>
    <message>
        <source>Effect (%1)</source>
        <translation>效应（%1）</translation>
    </message>
    <message>
        <source>Genotype %1
Cost %2, power %3</source>
        <translation>分型 %1 人
费用 %2，功效 %3</translation>
    </message>
    <message>
        <source>Standard error (%1)</source>
        <translation>标准误（%1）</translation>
    </message>
    <message>
        <source>Each design genotypes %1 people.</source>
        <translation>每种设计对 %1 人分型。</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>In SDs</source>
        <translation>以标准差计</translation>
    </message>
    <message>
        <source>Variance explained</source>
        <translation>解释的方差</translation>
    </message>
    <message>
        <source>For a grant</source>
        <translation>用于基金申请</translation>
    </message>
    <message>
        <source>The power of each design, for %1.</source>
        <translation>各设计的功效，针对%1。</translation>
    </message>
    <message>
        <source>For a grant application</source>
        <translation>用于基金申请书</translation>
    </message>
    <message>
        <source>The same effect at every allele frequency.</source>
        <translation>各等位基因频率下的最小可检出效应。</translation>
    </message>
    <message>
        <source>Each locus is one independent signal. The effect of a variant that was found by its P-value tends to be overestimated. The corrected effect allows for this winner&apos;s curse, and is the one to plan a replication with. The nearest gene need not be the one that acts.</source>
        <translation>每个基因座是一个独立信号。凭 P 值发现的变异，其效应往往被高估。校正后的效应考虑了这种“赢者诅咒”，规划重复验证时应使用它。最近的基因未必是起作用的基因。</translation>
    </message>
    <message>
        <source>Corrected effect</source>
        <translation>校正后的效应</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>访视</translation>
    </message>
    <message>
        <source>Years since the first visit</source>
        <translation>距首次访视的年数</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Condition that is not met</source>
        <translation>未满足的条件</translation>
    </message>
    <message>
        <source>These are the checks of the analysed people. What they flag stays in the analysis; those who were left out before are not counted among them.</source>
        <translation>以下是对被分析者的检查。被标记者仍保留在分析中；此前已被排除者不计入其中。</translation>
    </message>
    <message>
        <source>The people who were left out after the checks.</source>
        <translation>检查后被排除的人。</translation>
    </message>
    <message>
        <source>The visits of a few people from the lowest and the highest 5% of the residuals.</source>
        <translation>残差最低和最高 5% 中部分人的各次访视。</translation>
    </message>
    <message>
        <source>Each curve is for one effect %1, at %2.</source>
        <translation>每条曲线对应一个%1效应，条件为%2。</translation>
    </message>
    <message>
        <source>Each curve is for one effect %1.</source>
        <translation>每条曲线对应一个%1效应。</translation>
    </message>
    <message>
        <source>Change in %1 %2 (%)</source>
        <translation>%1 的%2变化（%）</translation>
    </message>
    <message>
        <source>Model of ALT</source>
        <translation>ALT 的模型</translation>
    </message>
    <message>
        <source>P of the burden</source>
        <translation>负荷的 P</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>P of the gene</source>
        <translation>基因的 P</translation>
    </message>
    <message>
        <source>Genetic model</source>
        <translation>遗传模型</translation>
    </message>
    <message>
        <source>Percent change</source>
        <translation>百分比变化</translation>
    </message>
    <message>
        <source>In the population</source>
        <translation>人群中</translation>
    </message>
    <message>
        <source>P without it</source>
        <translation>去掉后的 P</translation>
    </message>
    <message>
        <source>Singletons</source>
        <translation>单例变异</translation>
    </message>
    <message>
        <source>Ti/Tv</source>
        <translation>Ti/Tv 比值</translation>
    </message>
    <message>
        <source>The loci. The effect compares the two groups of the genetic model, in the direction of the allele. The counts are of people with 0, 1 and 2 copies.</source>
        <translation>各位点。效应按该等位基因的方向比较遗传模型的两组。计数为携带 0、1 和 2 个拷贝的人数。</translation>
    </message>
    <message>
        <source>The smallest effect %1 that is detected with a power of %2.</source>
        <translation>以 %2 的效能可检出的最小%1效应。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::AnalysisTab</name>
    <message>
        <source>people selected</source>
        <translation>入选人数</translation>
    </message>
    <message>
        <source>samples matched by ID</source>
        <translation>按 ID 匹配的样本</translation>
    </message>
    <message>
        <source>people to analyse</source>
        <translation>待分析人数</translation>
    </message>
    <message>
        <source>Run the analysis</source>
        <translation>运行分析</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>效应估计</translation>
    </message>
    <message>
        <source>Save the estimates…</source>
        <translation>保存估计…</translation>
    </message>
    <message>
        <source>On a cluster</source>
        <translation>在集群上</translation>
    </message>
    <message>
        <source>Export for cluster…</source>
        <translation>导出到集群…</translation>
    </message>
    <message>
        <source>Choose the genotypes at the right, or drop them on the window.</source>
        <translation>请在右侧选择基因型文件，或将其拖到窗口中。</translation>
    </message>
    <message>
        <source>Folder for the workflow</source>
        <translation>工作流文件夹</translation>
    </message>
    <message>
        <source>Kinds of analysis</source>
        <translation>分析的种类</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>Tests one variant at a time, with a test that is valid for the way the people were selected.</source>
        <translation>逐个检验变异，所用检验对该选样方式有效。</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>基因</translation>
    </message>
    <message>
        <source>Exact tests</source>
        <translation>精确检验</translation>
    </message>
    <message>
        <source>Compares carriers between the tails, or between cases and controls. The p-values hold even with a handful of carriers.</source>
        <translation>比较两尾之间或病例与对照之间的携带者。即使携带者很少，p 值依然可靠。</translation>
    </message>
    <message>
        <source>Genotype checks</source>
        <translation>基因型检查</translation>
    </message>
    <message>
        <source>Tests the rare variants of a gene together. Take the genes from a file, or from the variants&apos; annotation.</source>
        <translation>将一个基因的罕见变异合并检验。基因可来自文件，也可来自变异的注释。</translation>
    </message>
    <message>
        <source>Analyse whoever has genotypes</source>
        <translation>分析所有已分型者</translation>
    </message>
    <message>
        <source>For a sample that was selected elsewhere. The study&apos;s own list is dropped.</source>
        <translation>用于在别处选定的样本。本研究自己的名单将被弃用。</translation>
    </message>
    <message>
        <source>people in the model</source>
        <translation>进入模型的人数</translation>
    </message>
    <message>
        <source>A scan already gives the effects of its strong variants. This gives the same effect for any variant that you name, with its interval and the rest of its model.</source>
        <translation>扫描已给出强信号变异的效应。这里对您指定的任何变异给出同样的效应，以及其区间和模型的其余部分。</translation>
    </message>
    <message>
        <source>Test the annotated genes</source>
        <translation>检验已注释的基因</translation>
    </message>
    <message>
        <source>SKAT-O of each gene&apos;s rare losses of function and coding variants, with the synonymous ones as a control. The Genes tab has the settings.</source>
        <translation>对每个基因的罕见功能缺失和编码区变异做 SKAT-O，以同义变异为对照。设置见“基因”标签页。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::BatchPanel</name>
    <message>
        <source>Add them to the list</source>
        <translation>加入名单</translation>
    </message>
    <message>
        <source>The best people given those on the list, on new plates. Nobody else moves.</source>
        <translation>在现有名单基础上最优的人选，放在新板上。其他人不会移动。</translation>
    </message>
    <message>
        <source>People: %1 → %2
Information kept: %3 → %4
Power: %5 → %6</source>
        <translation>人数：%1 → %2
保留的信息：%3 → %4
功效：%5 → %6</translation>
    </message>
    <message>
        <source>Batch %1 is on the list. Save the files for the lab again.</source>
        <translation>第 %1 批已加入名单。请重新保存给实验室的文件。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::CalculationPage</name>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Chart…</source>
        <translation>图表…</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>表格…</translation>
    </message>
    <message>
        <source>Use this design</source>
        <translation>采用此设计</translation>
    </message>
    <message>
        <source>Genotyped</source>
        <translation>基因分型人数</translation>
    </message>
    <message>
        <source>Copy the paragraph</source>
        <translation>复制段落</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::CallsPanel</name>
    <message>
        <source>Not read</source>
        <translation>不读取</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>分型</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>染色体</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Table of calls</source>
        <translation>分型表</translation>
    </message>
    <message>
        <source>This is right</source>
        <translation>确认无误</translation>
    </message>
    <message>
        <source>Show the columns</source>
        <translation>显示各列</translation>
    </message>
    <message>
        <source>The first %1 of %2 columns are shown.</source>
        <translation>显示 %2 列中的前 %1 列。</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Role of %1</source>
        <translation>%1 的用途</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ChecksPanel</name>
    <message>
        <source>Check the genotypes</source>
        <translation>检查基因型</translation>
    </message>
    <message>
        <source>Genotype checks</source>
        <translation>基因型检查</translation>
    </message>
    <message>
        <source>Principal components</source>
        <translation>主成分</translation>
    </message>
    <message>
        <source>Call rate and heterozygosity</source>
        <translation>检出率与杂合度</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Relatives and duplicates</source>
        <translation>亲属与重复样本</translation>
    </message>
    <message>
        <source>They are left out of the analysis. The list of the selected does not change.</source>
        <translation>他们将被排除在分析之外。入选者名单不变。</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>People…</source>
        <translation>人员…</translation>
    </message>
    <message>
        <source>Relatives and duplicates…</source>
        <translation>亲属与重复样本…</translation>
    </message>
    <message>
        <source>Variants…</source>
        <translation>变异…</translation>
    </message>
    <message>
        <source>Click a point to see who it is.</source>
        <translation>点击一个点可查看是谁。</translation>
    </message>
    <message>
        <source>Leave out the flagged (%1)</source>
        <translation>排除已标记者（%1）</translation>
    </message>
    <message>
        <source>Put back (%1)</source>
        <translation>重新纳入（%1）</translation>
    </message>
    <message>
        <source>Failed samples, mix-ups, relatives and ancestry.</source>
        <translation>失败的样本、样本混淆、亲缘关系和祖源。</translation>
    </message>
    <message>
        <source>None of the %1 people is flagged.</source>
        <translation>%1 人中无人被标记。</translation>
    </message>
    <message>
        <source>Flagged: %1 of %2 people.</source>
        <translation>已标记：%2 人中的 %1 人。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::CohortPage</name>
    <message>
        <source>rows in the table</source>
        <translation>表中行数</translation>
    </message>
    <message>
        <source>people in the model</source>
        <translation>进入模型的人数</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>被排除</translation>
    </message>
    <message>
        <source>explained by the covariates (R²)</source>
        <translation>协变量所解释（R²）</translation>
    </message>
    <message>
        <source>Views of the cohort</source>
        <translation>队列视图</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>被排除者</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>The residual is what the covariates leave unexplained. People are selected on it, so include what is known to affect the trait, such as age and sex.</source>
        <translation>残差是协变量未能解释的部分。选样以它为依据，因此请纳入已知影响性状的因素，如年龄和性别。</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>正在读取表格…</translation>
    </message>
    <message>
        <source>Choose another file, or say how this one is laid out under More options.</source>
        <translation>请选择其他文件，或在“更多选项”中说明此文件的格式。</translation>
    </message>
    <message>
        <source>Choose the trait, at the right.</source>
        <translation>请在右侧选择性状。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Corrections and withdrawals</source>
        <translation>更正与退出</translation>
    </message>
    <message>
        <source>The list and the wells stay as they are, less those who withdraw.</source>
        <translation>除退出者外，名单和孔位保持不变。</translation>
    </message>
    <message>
        <source>Load a corrected table…</source>
        <translation>载入更正后的表…</translation>
    </message>
    <message>
        <source>Corrected table</source>
        <translation>更正后的表</translation>
    </message>
    <message>
        <source>Load a list of withdrawals…</source>
        <translation>载入退出者名单…</translation>
    </message>
    <message>
        <source>List of withdrawals</source>
        <translation>退出者名单</translation>
    </message>
    <message>
        <source>Withdraw the marked people…</source>
        <translation>让标记的人退出…</translation>
    </message>
    <message>
        <source>Withdraw people</source>
        <translation>人员退出</translation>
    </message>
    <message>
        <source>People to withdraw: %1 (%2).</source>
        <translation>将退出的人：%1（%2）。</translation>
    </message>
    <message>
        <source>Their data leaves this study and its file for good. This cannot be undone. Earlier exports and the cohort&apos;s own file still hold it.</source>
        <translation>他们的数据将从本研究及其文件中永久删除，且无法撤销。先前导出的文件和队列原文件中仍有这些数据。</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>退出研究</translation>
    </message>
    <message>
        <source>cases</source>
        <translation>病例</translation>
    </message>
    <message>
        <source>events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>病例</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>people in the table</source>
        <translation>表中人数</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>访视</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>准备</translation>
    </message>
    <message>
        <source>Choose the columns to read…</source>
        <translation>选择要读取的列…</translation>
    </message>
    <message>
        <source>Not in the cohort, which needs %1</source>
        <translation>不在队列中（要求 %1）</translation>
    </message>
    <message>
        <source>May not be selected, which needs %1</source>
        <translation>不可入选（要求 %1）</translation>
    </message>
    <message>
        <source>Choose the columns that you need, at the right.</source>
        <translation>请在右侧选择所需的列。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ColumnChooser</name>
    <message>
        <source>Columns to read</source>
        <translation>要读取的列</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Read the ticked columns (%1)</source>
        <translation>读取勾选的列（%1）</translation>
    </message>
    <message>
        <source>Tick the trait, the covariates and whatever else you need. The IDs are always read, and you can add more later.</source>
        <translation>请勾选性状、协变量及其他所需的列。ID 总会被读取，以后还可添加更多列。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ComparisonPanel</name>
    <message>
        <source>significant in both</source>
        <translation>两者均显著</translation>
    </message>
    <message>
        <source>only in A</source>
        <translation>仅 A 显著</translation>
    </message>
    <message>
        <source>only in B</source>
        <translation>仅 B 显著</translation>
    </message>
    <message>
        <source>tested in both</source>
        <translation>两者均已检验</translation>
    </message>
    <message>
        <source>P-values of the two runs</source>
        <translation>两次运行的 P 值</translation>
    </message>
    <message>
        <source>Settings that differ</source>
        <translation>不同的设置</translation>
    </message>
    <message>
        <source>Strongest results</source>
        <translation>最强的结果</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ConditionEditor</name>
    <message>
        <source>Add a condition</source>
        <translation>添加条件</translation>
    </message>
    <message>
        <source>Remove the condition</source>
        <translation>移除条件</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>关系</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>is</source>
        <translation>等于</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>不等于</translation>
    </message>
    <message>
        <source>is yes</source>
        <translation>为“是”</translation>
    </message>
    <message>
        <source>Part several values with |, as in north|west.</source>
        <translation>多个值用 | 分隔，如 north|west。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::Derivation</name>
    <message>
        <source>Load a cohort on the Cohort page first.</source>
        <translation>请先在“队列”页载入队列。</translation>
    </message>
    <message>
        <source>Choose the trait on the Cohort page.</source>
        <translation>请在“队列”页选择性状。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::DesignPage</name>
    <message>
        <source>people selected</source>
        <translation>入选人数</translation>
    </message>
    <message>
        <source>cost of genotyping</source>
        <translation>分型费用</translation>
    </message>
    <message>
        <source>power</source>
        <translation>功效</translation>
    </message>
    <message>
        <source>random people for the same power</source>
        <translation>同等功效所需随机人数</translation>
    </message>
    <message>
        <source>Views of the design</source>
        <translation>设计视图</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>重叠</translation>
    </message>
    <message>
        <source>Who is taken</source>
        <translation>入选者</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Unlock the list</source>
        <translation>解锁名单</translation>
    </message>
    <message>
        <source>Find the best split</source>
        <translation>求最佳分配</translation>
    </message>
    <message>
        <source>Divides the same number of people between the tails for the most power.</source>
        <translation>在两尾间分配同样的人数，使功效最大。</translation>
    </message>
    <message>
        <source>The list has been exported and is locked, so that it cannot change by accident.</source>
        <translation>名单已导出并锁定，以免被意外更改。</translation>
    </message>
    <message>
        <source>Everyone who has genotypes is analysed. Go on to Analysis, or choose a design to select people.</source>
        <translation>将分析所有已分型者。请转到“分析”，或选择一种设计来选样。</translation>
    </message>
    <message>
        <source>of the information kept</source>
        <translation>保留的信息</translation>
    </message>
    <message>
        <source>Tails reached</source>
        <translation>达到的尾部</translation>
    </message>
    <message>
        <source>The effect to detect</source>
        <translation>要检出的效应</translation>
    </message>
    <message>
        <source>This design needs the people themselves. Load a cohort on the Cohort page, or see the tabs of the Power page.</source>
        <translation>此设计需要个体数据。请在“队列”页载入队列，或查看“功效”页的各选项卡。</translation>
    </message>
    <message>
        <source>This design is for a yes/no trait. Give the share of cases, or choose another design.</source>
        <translation>此设计用于二分类性状。请给出病例比例，或选择其他设计。</translation>
    </message>
    <message>
        <source>This design is for a measurement. Choose another design, or leave out the share of cases.</source>
        <translation>此设计用于测量值。请选择其他设计，或清空病例比例。</translation>
    </message>
    <message>
        <source>power for %1</source>
        <translation>%1 的功效</translation>
    </message>
    <message>
        <source>power (test: %1)</source>
        <translation>功效（检验：%1）</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ExportPage</name>
    <message>
        <source>Selected people</source>
        <translation>入选名单</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>候补</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>排板</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Views of the list</source>
        <translation>名单视图</translation>
    </message>
    <message>
        <source>Methods paragraph</source>
        <translation>方法段落</translation>
    </message>
    <message>
        <source>Failed samples</source>
        <translation>失败的样本</translation>
    </message>
    <message>
        <source>Replace the marked people</source>
        <translation>替换所标出的人</translation>
    </message>
    <message>
        <source>Files for the lab</source>
        <translation>给实验室的文件</translation>
    </message>
    <message>
        <source>Save everything as a zip…</source>
        <translation>全部保存为 zip…</translation>
    </message>
    <message>
        <source>Zip archive (*.zip)</source>
        <translation>Zip 压缩包 (*.zip)</translation>
    </message>
    <message>
        <source>All lists, the plate manifests and a PDF report. Saving a file locks the list.</source>
        <translation>全部名单、排板清单和 PDF 报告。保存文件会锁定名单。</translation>
    </message>
    <message>
        <source>Save the list…</source>
        <translation>保存名单…</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>文本 (*.txt)</translation>
    </message>
    <message>
        <source>Plate manifest…</source>
        <translation>排板清单…</translation>
    </message>
    <message>
        <source>Blinded plate manifest…</source>
        <translation>盲态排板清单…</translation>
    </message>
    <message>
        <source>Reserves…</source>
        <translation>候补…</translation>
    </message>
    <message>
        <source>PLINK keep list…</source>
        <translation>PLINK 保留名单…</translation>
    </message>
    <message>
        <source>PLINK keep list with family ID 0…</source>
        <translation>家系 ID 为 0 的 PLINK 保留名单…</translation>
    </message>
    <message>
        <source>bcftools sample list…</source>
        <translation>bcftools 样本名单…</translation>
    </message>
    <message>
        <source>People left out…</source>
        <translation>被排除的人…</translation>
    </message>
    <message>
        <source>Save another file</source>
        <translation>保存其他文件</translation>
    </message>
    <message>
        <source>Choose a design that selects people, on the Design page.</source>
        <translation>请在“设计”页选择会选样的设计。</translation>
    </message>
    <message>
        <source>Replace those in a list…</source>
        <translation>按名单替换…</translation>
    </message>
    <message>
        <source>List of failed samples</source>
        <translation>失败样本名单</translation>
    </message>
    <message>
        <source>Mark them in the list. The best reserve of the same group takes the place and the well of each.</source>
        <translation>请在名单中标记。同组最佳的候补将接替各人的位置和孔位。</translation>
    </message>
    <message>
        <source>Another batch</source>
        <translation>追加批次</translation>
    </message>
    <message>
        <source>From the reserves: %1.</source>
        <translation>来自候补：%1。</translation>
    </message>
    <message>
        <source>Pick list in freezer order…</source>
        <translation>按冰箱顺序的取样单…</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::FieldEditor</name>
    <message>
        <source>Choose: %1</source>
        <translation>选择：%1</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>无文件</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>移除：%1</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::FieldForm</name>
    <message>
        <source>More options</source>
        <translation>更多选项</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::FormulaEditor</name>
    <message>
        <source>Distribution of the new column</source>
        <translation>新列的分布</translation>
    </message>
    <message>
        <source>Keep the column</source>
        <translation>保留此列</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Name of the new column</source>
        <translation>新列的名称</translation>
    </message>
    <message>
        <source>Such as weight / height^2</source>
        <translation>例如 weight / height^2</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>First rows: %1. Rows without a value: %2 of %3.</source>
        <translation>前几行：%1。没有值的行：%3 行中的 %2 行。</translation>
    </message>
    <message>
        <source>Give the new column a name and a formula. A missing input gives a missing result.</source>
        <translation>请为新列填写名称和公式。输入缺失时结果也缺失。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::HelpWindow</name>
    <message>
        <source>Tailwise manual</source>
        <translation>Tailwise 手册</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::HistoryPage</name>
    <message>
        <source>Runs</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Views of the history</source>
        <translation>历史视图</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>In this run</source>
        <translation>该次运行</translation>
    </message>
    <message>
        <source>Now, if different</source>
        <translation>当前（如有不同）</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Settings of the chosen run</source>
        <translation>所选运行的设置</translation>
    </message>
    <message>
        <source>The chosen run</source>
        <translation>所选运行</translation>
    </message>
    <message>
        <source>Show its results</source>
        <translation>显示其结果</translation>
    </message>
    <message>
        <source>Go back to its settings</source>
        <translation>恢复其设置</translation>
    </message>
    <message>
        <source>The study has this run&apos;s settings again. Undo takes that back.</source>
        <translation>研究已恢复为该次运行的设置。可以撤销。</translation>
    </message>
    <message>
        <source>Remove it…</source>
        <translation>移除…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Each analysis is kept here. Decide which one is the main analysis before you see the results: picking the run with the most findings makes false ones likely.</source>
        <translation>每次分析都保存在这里。请在看到结果之前确定主分析：挑选发现最多的运行容易得到假阳性。</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>保存图…</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>保存表…</translation>
    </message>
    <message>
        <source>Remove a run</source>
        <translation>移除运行</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the study?</source>
        <translation>要从研究中移除“%1”吗？</translation>
    </message>
    <message>
        <source>This cannot be undone. Tables that you have saved stay where they are.</source>
        <translation>此操作无法撤销。已保存的表不受影响。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Every analysis is kept here with its settings. Run one on the Analysis page.</source>
        <translation>每次分析及其设置都保存在这里。请在“分析”页运行一次。</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>显示中</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>已过时</translation>
    </message>
    <message>
        <source>This study did not make these results, so their settings are not known.</source>
        <translation>这些结果不是本研究得出的，因此其设置未知。</translation>
    </message>
    <message>
        <source>An earlier release did not keep a run&apos;s settings. These are the ones that the study was saved with.</source>
        <translation>早期版本不保存运行的设置。这里是保存研究时的设置。</translation>
    </message>
    <message>
        <source>Settings that are not listed were at their defaults.</source>
        <translation>未列出的设置均为默认值。</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>估计</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::IndependencePanel</name>
    <message>
        <source>Unrelated to the genes?</source>
        <translation>与基因无关吗？</translation>
    </message>
    <message>
        <source>Tick only what cannot be linked to a person&apos;s genes. Age and sex are usually safe. Ancestry, site and partly inherited traits, such as weight, are not.</source>
        <translation>只勾选不可能与个人基因相关的项。年龄和性别通常没有问题；祖源、中心以及体重等部分遗传的性状则不行。</translation>
    </message>
    <message>
        <source>If a variant is more common at some values of a ticked covariate, it can be reported as a discovery although it has no effect.</source>
        <translation>如果某变异在所勾选协变量的某些取值下更常见，即使没有效应也可能被报告为发现。</translation>
    </message>
    <message>
        <source>This design&apos;s power is %1 with these ticked, and %2 with none.</source>
        <translation>勾选这些项时此设计的功效为 %1，都不勾选时为 %2。</translation>
    </message>
    <message>
        <source>This design&apos;s power would be %1 with all ticked. It is %2 with none.</source>
        <translation>全部勾选时此设计的功效将为 %1，都不勾选时为 %2。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::LociPanel</name>
    <message>
        <source>Loci</source>
        <translation>基因座</translation>
    </message>
    <message>
        <source>Scan without conditioning</source>
        <translation>不加条件重新扫描</translation>
    </message>
    <message>
        <source>Scans again with this variant as a covariate. A peak that remains is another signal.</source>
        <translation>以该变异为协变量重新扫描。仍然存在的峰是另一个信号。</translation>
    </message>
    <message>
        <source>Scans are conditioned on %1.</source>
        <translation>扫描以 %1 为条件。</translation>
    </message>
    <message>
        <source>No locus reaches P = %1.</source>
        <translation>没有基因座达到 P = %1。</translation>
    </message>
    <message>
        <source>Condition on %1</source>
        <translation>以 %1 为条件</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::MainWindow</name>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Tailwise ended with unsaved work (%1).</source>
        <translation>Tailwise 退出时有未保存的工作（%1）。</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>新研究</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>已复制：%1</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New study</source>
        <translation>新建研究(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open a study…</source>
        <translation>打开研究(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a study</source>
        <translation>打开研究</translation>
    </message>
    <message>
        <source>Tailwise study (*.tailwise)</source>
        <translation>Tailwise 研究 (*.tailwise)</translation>
    </message>
    <message>
        <source>Go on with a saved study.</source>
        <translation>继续已保存的研究。</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Load a cohort…</source>
        <translation>载入队列(&amp;L)…</translation>
    </message>
    <message>
        <source>Load a cohort</source>
        <translation>载入队列</translation>
    </message>
    <message>
        <source>CSV, TSV, a workbook, or a file from SPSS, Stata or SAS.</source>
        <translation>CSV、TSV、工作簿，或来自 SPSS、Stata、SAS 的文件。</translation>
    </message>
    <message>
        <source>Open the &amp;example</source>
        <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
        <source>A simulated cohort with genotypes, to try things on.</source>
        <translation>带基因型的模拟队列，供试用。</translation>
    </message>
    <message>
        <source>&amp;Plan without data</source>
        <translation>无数据规划(&amp;P)</translation>
    </message>
    <message>
        <source>Describe a cohort, and compare designs by power and cost.</source>
        <translation>描述一个队列，按功效和费用比较各设计。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Copy as command</source>
        <translation>复制为命令(&amp;C)</translation>
    </message>
    <message>
        <source>Copies the command line that does what this page does.</source>
        <translation>复制与本页作用相同的命令行。</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes the next time Tailwise starts.</source>
        <translation>语言将在下次启动 Tailwise 时更改。</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>Choosing a &amp;design</source>
        <translation>选择设计(&amp;D)</translation>
    </message>
    <message>
        <source>Choosing a t&amp;est</source>
        <translation>选择检验(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;File formats</source>
        <translation>文件格式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Methods</source>
        <translation>方法(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Tailwise</source>
        <translation>关于 Tailwise(&amp;A)</translation>
    </message>
    <message>
        <source>About Tailwise</source>
        <translation>关于 Tailwise</translation>
    </message>
    <message>
        <source>Tailwise %1 designs and analyses extreme-phenotype genetic studies.

It is free software under the GNU General Public License, version 3. Its translations are machine-translated.</source>
        <translation>Tailwise %1 用于设计和分析极端表型遗传学研究。

它是依 GNU 通用公共许可证第 3 版发布的自由软件。译文均为机器翻译。</translation>
    </message>
    <message>
        <source>Corrections and &amp;withdrawals</source>
        <translation>更正与退出(&amp;W)</translation>
    </message>
    <message>
        <source>Tables and &amp;lists</source>
        <translation>表格与名单(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Genotypes</source>
        <translation>基因型(&amp;G)</translation>
    </message>
    <message>
        <source>The genes of %1 now name the loci.</source>
        <translation>现在用 %1 中的基因命名基因座。</translation>
    </message>
    <message>
        <source>Genotype &amp;checks</source>
        <translation>基因型检查(&amp;C)</translation>
    </message>
    <message>
        <source>Diseases and e&amp;vents</source>
        <translation>疾病与事件(&amp;V)</translation>
    </message>
    <message>
        <source>Ge&amp;nes</source>
        <translation>基因(&amp;N)</translation>
    </message>
    <message>
        <source>Loci and &amp;reports</source>
        <translation>基因座与报告(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;History of runs</source>
        <translation>运行历史(&amp;H)</translation>
    </message>
    <message>
        <source>Effect si&amp;zes</source>
        <translation>效应量(&amp;Z)</translation>
    </message>
    <message>
        <source>The Genes tab of the Analysis page now tests the pathways of %1.</source>
        <translation>“分析”页的“基因”标签页现在检验 %1 中的通路。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::Page</name>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Size of saved plots</source>
        <translation>保存图形的尺寸</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::PlanEditor</name>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Add a trait</source>
        <translation>添加性状</translation>
    </message>
    <message>
        <source>The chosen trait&apos;s tails</source>
        <translation>所选性状的尾部</translation>
    </message>
    <message>
        <source>People to add</source>
        <translation>新增人数</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>移除此项</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::PrepareTab</name>
    <message>
        <source>Add a column</source>
        <translation>添加列</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>计算列</translation>
    </message>
    <message>
        <source>Who is in the cohort</source>
        <translation>谁在队列中</translation>
    </message>
    <message>
        <source>Who may be selected</source>
        <translation>谁可被选中</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>访视</translation>
    </message>
    <message>
        <source>Detection limits</source>
        <translation>检测限</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>准备</translation>
    </message>
    <message>
        <source>%1 of %2 people.</source>
        <translation>%2 人中的 %1 人。</translation>
    </message>
    <message>
        <source>Whoever fails a condition is left out of everything.</source>
        <translation>不满足条件者不参与任何环节。</translation>
    </message>
    <message>
        <source>Whoever fails a condition still informs the model.</source>
        <translation>不满足条件者仍参与建模。</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>移除：%1</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ProgressStrip</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>已取消，未作任何更改。</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>剩余 %1 秒</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>剩余 %1 分钟</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultDetail</name>
    <message>
        <source>With the cohort and its genotypes loaded, the estimates and the carriers are shown here.</source>
        <translation>载入队列及其基因型后，此处将显示估计和携带者。</translation>
    </message>
    <message>
        <source>Chart of the chosen result</source>
        <translation>所选结果的图表</translation>
    </message>
    <message>
        <source>Details of the chosen result</source>
        <translation>所选结果的详情</translation>
    </message>
    <message>
        <source>Choose a point in a plot or a row in the table.</source>
        <translation>请选择图中的点或表中的行。</translation>
    </message>
    <message>
        <source>Save the carriers…</source>
        <translation>保存携带者…</translation>
    </message>
    <message>
        <source>Each group&apos;s column counts its carriers.</source>
        <translation>各组的列为该组的携带者人数。</translation>
    </message>
    <message>
        <source>Interaction with %1: %2</source>
        <translation>与 %1 的交互作用：%2</translation>
    </message>
    <message>
        <source>Effect of each %1 on %2: %3</source>
        <translation>每个 %1 对 %2 的效应：%3</translation>
    </message>
    <message>
        <source>Odds ratio of each %1: %2</source>
        <translation>每个 %1 的比值比：%2</translation>
    </message>
    <message>
        <source>Hazard ratio of each %1: %2</source>
        <translation>每个 %1 的风险比：%2</translation>
    </message>
    <message>
        <source>This is the effect to publish, with its 95% interval. It allows for the selection.</source>
        <translation>这是应当发表的效应及其 95% 区间，已考虑样本的选择。</translation>
    </message>
    <message>
        <source>Compare with other methods</source>
        <translation>与其他方法比较</translation>
    </message>
    <message>
        <source>The classic estimators need a normal trait and unrelated people of one ancestry. The naive one ignores the selection.</source>
        <translation>经典估计量要求性状服从正态分布，且人员互无亲缘、祖源相同。朴素估计忽略了样本的选择。</translation>
    </message>
    <message>
        <source>Effect of %1 on %2: %3</source>
        <translation>%1对 %2 的效应：%3</translation>
    </message>
    <message>
        <source>Odds ratio of %1: %2</source>
        <translation>%1的比值比：%2</translation>
    </message>
    <message>
        <source>Hazard ratio of %1: %2</source>
        <translation>%1的风险比：%2</translation>
    </message>
    <message>
        <source>each allele</source>
        <translation>每个等位基因</translation>
    </message>
    <message>
        <source>having an allele</source>
        <translation>携带等位基因</translation>
    </message>
    <message>
        <source>having two alleles</source>
        <translation>携带两个等位基因</translation>
    </message>
    <message>
        <source>having %1</source>
        <translation>携带 %1</translation>
    </message>
    <message>
        <source>having two %1</source>
        <translation>携带两个 %1</translation>
    </message>
    <message>
        <source>No study has an effect for this set.</source>
        <translation>没有研究给出此变异集的效应。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultPlots</name>
    <message>
        <source>Plots</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Manhattan</source>
        <translation>曼哈顿图</translation>
    </message>
    <message>
        <source>QQ</source>
        <translation>QQ 图</translation>
    </message>
    <message>
        <source>Rotated QQ</source>
        <translation>旋转 QQ 图</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>森林图</translation>
    </message>
    <message>
        <source>Chosen result</source>
        <translation>所选结果</translation>
    </message>
    <message>
        <source>This result has no position.</source>
        <translation>此结果没有位置。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultsPage</name>
    <message>
        <source>Find a variant or gene</source>
        <translation>查找变异或基因</translation>
    </message>
    <message>
        <source>No result has that name.</source>
        <translation>没有该名称的结果。</translation>
    </message>
    <message>
        <source>Drag across the Manhattan plot or scroll to zoom. Shift-drag pans, and a double click shows all.</source>
        <translation>在曼哈顿图上拖动或滚动可缩放。按住 Shift 拖动可平移，双击显示全部。</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>保存图…</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>保存表…</translation>
    </message>
    <message>
        <source>Other results</source>
        <translation>其他结果</translation>
    </message>
    <message>
        <source>Open a table of results…</source>
        <translation>打开结果表…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Meta-analysis</source>
        <translation>荟萃分析</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Run an analysis on the Analysis page, or open a table of results.</source>
        <translation>请在“分析”页运行分析，或打开结果表。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Loci</source>
        <translation>基因座</translation>
    </message>
    <message>
        <source>All results</source>
        <translation>全部结果</translation>
    </message>
    <message>
        <source>Details of the run</source>
        <translation>运行详情</translation>
    </message>
    <message>
        <source>How loci are found</source>
        <translation>基因座的判定方式</translation>
    </message>
    <message>
        <source>For a paper</source>
        <translation>用于论文</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>保存报告…</translation>
    </message>
    <message>
        <source>Copy the methods and references</source>
        <translation>复制方法和参考文献</translation>
    </message>
    <message>
        <source>Save the loci…</source>
        <translation>保存基因座…</translation>
    </message>
    <message>
        <source>Save for the GWAS Catalog…</source>
        <translation>保存为 GWAS Catalog 格式…</translation>
    </message>
    <message>
        <source>More for a paper</source>
        <translation>更多论文材料</translation>
    </message>
    <message>
        <source>Details for the GWAS Catalog</source>
        <translation>GWAS Catalog 所需信息</translation>
    </message>
    <message>
        <source>The methods and their references are on the clipboard.</source>
        <translation>方法和参考文献已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Compressed (*.tsv.gz)</source>
        <translation>压缩文件 (*.tsv.gz)</translation>
    </message>
    <message>
        <source>Choose a run at the right.</source>
        <translation>请在右侧选择一次运行。</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::StartPage</name>
    <message>
        <source>Whom should you genotype?</source>
        <translation>该对谁做基因分型？</translation>
    </message>
    <message>
        <source>Drop a table with one row per person here. Tailwise shows whom to pick, what power that buys, and later analyses their genotypes.</source>
        <translation>将每人一行的表拖到此处。Tailwise 会告诉你该选谁、能获得多大功效，之后还会分析他们的基因型。</translation>
    </message>
    <message>
        <source>Recent studies</source>
        <translation>最近的研究</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::StepList</name>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Cohort</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功效</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The people, the trait and what explains it</source>
        <translation>人群、性状及其解释因素</translation>
    </message>
    <message>
        <source>Whom to genotype</source>
        <translation>对谁分型</translation>
    </message>
    <message>
        <source>What each design buys</source>
        <translation>各设计的收益</translation>
    </message>
    <message>
        <source>The list and the plates for the lab</source>
        <translation>给实验室的名单和排板</translation>
    </message>
    <message>
        <source>Test the genotypes</source>
        <translation>检验基因型</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>有何发现</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>已选 %1 人</translation>
    </message>
    <message>
        <source>No list yet</source>
        <translation>尚无名单</translation>
    </message>
    <message>
        <source>%1 people</source>
        <translation>%1 人</translation>
    </message>
    <message>
        <source>Choose the trait</source>
        <translation>请选择性状</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>从这里开始</translation>
    </message>
    <message>
        <source>For this cohort</source>
        <translation>针对此队列</translation>
    </message>
    <message>
        <source>Without data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>List locked</source>
        <translation>名单已锁定</translation>
    </message>
    <message>
        <source>No genotypes yet</source>
        <translation>尚无基因型</translation>
    </message>
    <message>
        <source>%1 tested</source>
        <translation>已检验 %1 个</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>尚无</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>已过时</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Every run, and two side by side</source>
        <translation>所有运行，以及两两比较</translation>
    </message>
    <message>
        <source>One run</source>
        <translation>1 次运行</translation>
    </message>
    <message>
        <source>%1 runs</source>
        <translation>%1 次运行</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>不需要</translation>
    </message>
    <message>
        <source>Needs a decision</source>
        <translation>需要作出选择</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::StudyFiles</name>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Save the changes to this study first?</source>
        <translation>是否先保存对此研究的更改？</translation>
    </message>
    <message>
        <source>study</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Tailwise study (*.tailwise)</source>
        <translation>Tailwise 研究 (*.tailwise)</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::TablePanel</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
</context>
<context>
    <name>tailwise::ui::ThresholdEditor</name>
    <message>
        <source>Histogram with thresholds</source>
        <translation>带阈值的直方图</translation>
    </message>
    <message>
        <source>Drag a threshold on the histogram, or set it here.</source>
        <translation>在直方图上拖动阈值，或在此设置。</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>百分比</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>界值</translation>
    </message>
    <message>
        <source>Residual of the trait</source>
        <translation>性状的残差</translation>
    </message>
    <message>
        <source>Trait, less its mean</source>
        <translation>性状减去均值</translation>
    </message>
</context>
</TS>
