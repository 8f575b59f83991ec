/** Given names with their pet forms and their forms in other languages. A name may be in several groups. */
const GROUPS = `
abigail abby gail|abraham abe bram ibrahim|albert al bert bertie alberto|alfred al alf alfie fred
alexander alex alec sandy xander sasha sander aleksandr alejandro alessandro|alexandra alex sandra sasha lexi
aleksey alexei alyosha lyosha|alice allie elsie|amanda mandy|amelia amy millie emily|anastasia nastya
andrew andy drew andreas andre andres andrea anders andrzej andrei|angus gus|archibald archie
ann anne anna annie nan nancy hannah anya anita|anthony tony antonio antoine anton|arthur art artie arturo
augustus august gus|barbara barb babs basia|beatrice bea trixie|benjamin ben benny benji|bernard bernie barney
bridget biddy bridie delia|caroline carol carrie lina|charlotte lottie charlie
catherine katherine kathryn kathleen kate katie kathy cathy kitty kay kit|ekaterina katya katarzyna kasia catherine
charles charlie charley chuck chas carl karl carlos carlo|christopher chris kit topher cristobal
christine christina chris tina kirsty|cornelis cornelius kees neil|daniel dan danny|david dave davy davey dai
deborah deb debbie|dmitry dmitri dima mitya|dolores lola|donald don donnie|dorothy dot dottie dolly dora
edward ed eddie eddy ted teddy ned eduardo edouard|edmund ed eddie ned ted|edwin ed eddie ned|edith edie
eleanor ellen helen helena elena nell nellie nelly ella nora lena|emily emma em emmy millie
elizabeth elisabeth eliza liz lizzie beth betty betsy bess bessie libby lisa elsie isabel|enrique quique
ernest ernie|eugene gene evgeny zhenya|florence flo flossie|frances fanny fran frankie
francis frank frankie fran francisco francesco francois franz|francisco paco pancho
frederick frederic fred freddie freddy fritz friedrich federico|geoffrey jeffrey geoff jeff
george georgie geordie jorge georg giorgio jurgen jerzy yuri|gerald gerard gerry jerry|gilbert gil bert
gregory greg grigory grisha|harold harry hal|harriet hattie|herbert herb bert bertie|hugh hughie hugo
henry harry hal hank henri heinrich hendrik henk enrique enrico|ignacio nacho|isaac ike|isabella isabel bella izzy
jacob jake jaap jakob|james jim jimmy jimmie jamie jem jacques jaime giacomo seamus hamish|jesus chucho
jane janet jenny jean jessie|jennifer jen jenny|jeremy jeremiah jerry|joanna johanna josephine jo josie
john jack johnny johnnie jock jon ian sean|john johann johannes johan hans jan jean juan giovanni joao ivan ioannis
ivan vanya|jonathan jon jonny|joseph joe joey jos jose josef giuseppe yusuf iosif pepe beppe sepp|judith judy
kenneth ken kenny|konstantin kostya kostas|lawrence laurence larry laurie lorenzo|leonard leo len lenny
louis lewis lou louie luis luigi ludwig|malgorzata gosia|manuel manolo manny emmanuel
margaret maggie meg peg peggy madge marge margie daisy greta rita maisie|martha marty mattie patty
mary maria marie molly polly mamie mae may minnie masha|matilda tilly maud|matthew matt matty mateo matthias
michael mike mikey mick mickey micky miguel michel michele mikhail misha|natalia natalya natasha
mohammed muhammad mohamed mohammad muhammed mohd md mehmet mo|nathaniel nathan nat nate
nicholas nick nicky nico klaus nikolai kolya nikos|oliver ollie|patricia pat patty trish tricia
patrick pat paddy padraig|paul pablo paolo pavel pasha|peter pete pedro pierre pietro piet piotr pyotr petya
philip phillip phil pip felipe filippo|rebecca becky becca|reginald reg reggie rex|ronald ron ronnie
richard dick dickie rick ricky rich richie ricardo|robert bob bobby rob robbie robin bert rab roberto
samuel sam sammy|samantha sam sammy|sarah sara sally sadie|sergey sergei seryozha
stephen steven steve stevie stefan esteban etienne|susan susanna sue susie suzy|tatiana tatyana tanya
teresa theresa tess tessa terry|terence terry|theodore theo ted teddy|thomas tom tommy tam tomas
timothy tim timmy|victoria vicky tori|virginia ginny|vladimir volodya vova|walter walt wally wat
william will willie willy bill billy liam wm wilhelm willem wim guillaume guillermo|winifred winnie freda
lee li yi rhee i|park pak bak|choi choe|wang wong ong|chen chan tan|zhang cheung chang|huang wong|wu ng
liu lau|lin lam lim|li lei|zhou chow chou|xu hsu|yang yeung|zhao chao|cai tsai|xie hsieh|guo kwok kuo
`;

const groupsOf = new Map<string, string[]>();
for (const group of GROUPS.trim().split(/[|\n]/)) {
  const names = group.split(" ");
  for (const name of names) groupsOf.set(name, [...(groupsOf.get(name) ?? []), ...names]);
}

const NONE: string[] = [];

export const otherForms = (name: string): string[] => groupsOf.get(name) ?? NONE;
