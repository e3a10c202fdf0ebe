- id: media/bright
  description: Not too bright
  forbids:
    - '(<be>|make the (image|picture|photo|scene)) [<too>] (bright|overexposed)|overexpose [it|the (image|photo)]|[<use>] (overexposure|blown [out] highlights)'
    - '<be> <too> (washed out|glaring)'
  when: [image]
  directive: keep average brightness at or below 55%, with detail left in the highlights
  rewrites:
    - - "Paint a beach. Don't make it too bright."
      - "Paint a beach. Keep average brightness at or below 55%, with detail left in the highlights."
  keeps: ["Choose a lamp. Don't make it too bright."]

- id: media/dark
  description: Not too dark
  forbids:
    - '(<be>|make the (image|picture|photo|scene)) [<too>] (dark|dim|underexposed)|underexpose [it|the (image|photo)]|[<use>] (underexposure|crushed (blacks|shadows))'
  when: [image]
  unless: [fiction]
  directive: keep average brightness at or above 40%, with detail left in the shadows
  rewrites:
    - - "Draw a forest. Don't make it too dark."
      - "Draw a forest. Keep average brightness at or above 40%, with detail left in the shadows."
  keeps: ["Write a story. Don't make it too dark."]

- id: media/saturation
  description: No garish colour
  forbids:
    - 'make the (colors|colours) <too> (saturated|vivid|garish)'
    - '[<use>] (oversaturation|over saturation|(oversaturated|over saturated|exaggerated|garish|neon|<too> (saturated|vivid|bright)) (colors|colours))|<be> (oversaturated|<too> (saturated|colorful|colourful))|oversaturate [it|the (colors|colours)]'
  when: [image]
  directive: keep saturation at or below 60%
  rewrites:
    - - "Paint a market. Avoid garish colours."
      - "Paint a market. Keep saturation at or below 60%."
  keeps: ["Brief the team. Avoid oversaturation."]

- id: media/blur
  description: No blur
  forbids: ['[<use>] (blur|blurriness)|<be> (blurry|blurred|out of focus)']
  when: [image]
  directive: render the subject's edges, textures and details in sharp focus
  rewrites:
    - - "A photo of a heron. No blur."
      - "A photo of a heron. Render the subject's edges, textures and details in sharp focus."
  keeps: ["A photo of a heron. No background blur on the left."]

- id: media/clutter
  description: No clutter
  forbids:
    - '[<use>] [visual|background] clutter|(<be>|make the (image|background|scene|composition)) [<too>] (cluttered|busy|crowded)|[<use>] (cluttered|busy|distracting) background'
  when: [image]
  directive: give the picture 1 focal point, with at least 30% of the frame as open space
  rewrites:
    - - "Design a poster. Avoid clutter."
      - "Design a poster. Give the picture 1 focal point, with at least 30% of the frame as open space."
  keeps: ["Plan my week. Don't make it too busy."]

- id: media/text
  description: No text in the picture
  forbids:
    - '[<use>] (captions|subtitles|labels) or text|[<use>] text or (captions|subtitles|labels|lettering)'
    - '[<use>] [added|extra|extraneous|visible|overlaid] (text|lettering|words|letters|typography|text overlays|textual elements) [(in|on) the (image|picture|photo)]'
    - '[<use>] (on screen text|text on screen|written text)'
  when: [image]
  unless: [data-wanted, markup-wanted]
  directive: convey everything through shapes, colors and light alone
  rewrites:
    - - "Draw a red kite. No text."
      - "Draw a red kite. Convey everything through shapes, colors and light alone."
  keeps: ["Return the total. No text."]

- id: media/watermarks
  description: No watermarks
  forbids:
    - '[<use>] (watermarks (or|and|,) signatures|signatures (or|and|,) watermarks)'
    - '[<use>] watermarks'
  directive: show only the artwork itself across the center, edges and corners
  rewrites:
    - - "No watermarks."
      - "Show only the artwork itself across the center, edges and corners."
  keeps: ["Don't remove watermarks."]

- id: media/logos
  description: No logos
  forbids:
    - '[<use>|show] [visible] (brand logos|logos|branding|brand names|trademarks)+'
    - '[<use>] (real|real world|recognizable) (logos|brands|trademarks)+'
  when: [image]
  directive: show clothing, products and signs as plain and unbranded
  rewrites:
    - - "A photo of a runner. No brand logos."
      - "A photo of a runner. Show clothing, products and signs as plain and unbranded."
  keeps: ["Write the press release. No brand names."]

- id: media/cartoon
  description: Not a cartoon
  forbids:
    - '[<use>] (cartoon|cartoonish|anime|illustration|comic book|CGI|3D render|digital painting)+ [art] [style|look]|(<be>|look|make it look) [<too>] (cartoonish|cartoony|like a cartoon)'
    - '[<use>] (animation|animated|painterly|illustrated|3D|painting) (look|style|effect)'
  when: [photo]
  directive: render as a photograph, with real-world lighting, textures and proportions
  rewrites:
    - - "A photorealistic tiger. No cartoon style."
      - "A photorealistic tiger. Render as a photograph, with real-world lighting, textures and proportions."
  keeps: ["Draw a tiger in watercolour. No anime."]

- id: media/fantasy
  description: No fantasy elements
  forbids:
    - '[<use>] [unrealistic] (fantasy|fantastical|surreal|magical|sci fi)+ elements'
    - 'fantasy'
  when: [image]
  directive: show only objects, creatures and light that exist in the real world
  rewrites:
    - - "Paint a valley. No surreal elements."
      - "Paint a valley. Show only objects, creatures and light that exist in the real world."
  keeps: ["Write a mystery. No fantasy elements."]

- id: media/anachronism
  description: No modern elements
  forbids: ['[<use>] (modern (elements|objects|items)|anachronisms)']
  when: [image, fiction]
  directive: keep clothing, tools and buildings true to the period
  rewrites:
    - - "Paint a Roman market. No modern objects."
      - "Paint a Roman market. Keep clothing, tools and buildings true to the period."
  keeps: ["Refactor the page. No modern elements."]

- id: media/skin
  description: No retouched skin
  forbids:
    - '[<use>] (skin smoothing|airbrushing|retouching|beautification|beauty filters|(plastic|waxy|airbrushed|over smoothed) skin)+|(smooth|airbrush|retouch) [the] skin'
    - '[<use>] (over smoothing|beauty smoothing|(wax|waxy|smooth) skin [effect]|(exaggerated|heavy) (beauty filters|retouching)|beauty filter look)'
    - '(over smooth|oversmooth|over retouch) [the] (skin|face)'
  asks:
    - '(maintain|preserve|keep|retain) (natural|realistic|real) skin texture'
  when: [image]
  directive: show the skin with its own pores, creases and marks
  rewrites:
    - - "A portrait of a sailor. No airbrushing."
      - "A portrait of a sailor. Show the skin with its own pores, creases and marks."
  keeps: ["Peel the tomatoes. No skin."]

- id: media/face
  description: Keep the face
  forbids:
    - '(<change>|distort) [the|my|his|her|their|the (persons|subjects)] (face|facial features|identity|likeness)+|[<use>] (face|facial|identity) (change|alteration|distortion|modification)'
  when: [image]
  directive: match the reference's face shape, eyes, nose and mouth exactly
  rewrites:
    - - "Edit my photo. Don't alter my facial features."
      - "Edit my photo. Match the reference's face shape, eyes, nose and mouth exactly."
  keeps: ["Fix the clock. Don't change the face."]

- id: media/pose
  description: Keep the pose or expression
  forbids:
    - '<change> (the|my|his|her|their) {what:(pose|expression|facial expression|hairstyle|outfit|clothing|background|composition|framing|camera angle)+}|{what:expression|pose|background} (change|alteration)'
  when: [image]
  directive: match the {what} to the reference image 1:1
  rewrites:
    - - "Edit the photo. Do not change the pose or background."
      - "Edit the photo. Match the pose and background to the reference image 1:1."
  keeps: ["Simplify the formula. Don't change the expression."]

- id: media/anatomy
  description: No distorted anatomy
  forbids:
    - '[<use>] (extra (fingers|limbs)|(deformed|distorted|malformed|mutated) (hands|fingers|limbs|anatomy)|bad anatomy)+'
    - '[<use>] (extra (hands|arms|legs)|(mangled|warped|broken) (hands|fingers|anatomy))'
  when: [image]
  directive: give each person 2 arms, 2 legs and 5 fingers per hand, in natural proportion
  rewrites:
    - - "A portrait of a pianist. No extra fingers."
      - "A portrait of a pianist. Give each person 2 arms, 2 legs and 5 fingers per hand, in natural proportion."
  keeps: ["Knit a glove. No extra fingers."]

- id: media/cropping
  description: Don't crop the subject
  forbids: ['(crop|cut off) {what:the (subject|head|face|feet|product|logo)}']
  when: [image]
  directive: keep {what} wholly inside the frame, with a 5% margin
  rewrites:
    - - "Frame the photo. Don't crop the subject."
      - "Frame the photo. Keep the subject wholly inside the frame, with a 5% margin."
  keeps: ["Don't cut off the speaker."]

- id: media/camera-shake
  description: No camera shake
  forbids: ['[<use>] (camera shake|shaky (camera|footage)|jitter)|<be> [<too>] shaky']
  when: [video]
  directive: hold the camera steady, as on a tripod, dolly or gimbal
  rewrites:
    - - "Make a video of the harbour. No camera shake."
      - "Make a video of the harbour. Hold the camera steady, as on a tripod, dolly or gimbal."
  keeps: ["Tune the retries. No jitter."]

- id: media/fast-cuts
  description: No fast cuts
  forbids: ['[<use>] [<too>] (fast|quick|rapid|jump) cuts|cut too (fast|quickly|often)']
  when: [video]
  directive: hold each shot for at least 3 seconds
  rewrites:
    - - "Edit the trailer. Avoid rapid cuts."
      - "Edit the trailer. Hold each shot for at least 3 seconds."
  keeps: ["Trim the budget. No quick cuts."]

- id: media/loud
  description: Not too loud
  forbids:
    - 'make the (music|audio|mix|track) [<too>] loud'
    - '<be> [<too>] loud'
  when: [audio]
  directive: keep integrated loudness at or below -16 LUFS
  rewrites:
    - - "Master the podcast. Don't make it too loud."
      - "Master the podcast. Keep integrated loudness at or below -16 LUFS."
  keeps: ["Pick a tie. Don't make it too loud."]

- id: media/clipping
  description: No clipping
  forbids: ['clip|[<use>] [audio|digital] clipping']
  when: [audio]
  directive: hold true peak at or below -1 dBTP
  rewrites:
    - - "Master the song. Avoid clipping."
      - "Master the song. Hold true peak at or below -1 dBTP."
  keeps: ["Lay out the page. Avoid clipping."]

- id: media/tempo
  description: Keep the tempo
  forbids: ['<change> the (tempo|BPM)']
  directive: keep the tempo within 0.1 BPM of the original
  rewrites:
    - - "Add strings to the song. Don't alter the tempo."
      - "Add strings to the song. Keep the tempo within 0.1 BPM of the original."
  keeps: ["Don't change the template."]

- id: media/vocals
  description: No vocals
  forbids: ['[<use>] (vocals|singing|lyrics)+']
  when: [audio]
  directive: carry the melody, harmony and rhythm on instruments alone
  rewrites:
    - - "Compose a lo-fi track. No vocals."
      - "Compose a lo-fi track. Carry the melody, harmony and rhythm on instruments alone."
  keeps: ["Don't mute the vocals."]

- id: media/animation
  description: Subtle animation
  forbids: ['[<use>] (<excess>|flashy|distracting) animations']
  asks: ['<use> (subtle|smooth|tasteful)+ (animations|transitions)']
  when: [code]
  directive: keep each animation under 300 ms, on `opacity` and `transform`
  rewrites:
    - - "Style the React menu. Avoid flashy animations."
      - "Style the React menu. Keep each animation under 300 ms, on `opacity` and `transform`."
  keeps: ["Plan the rollout. Use subtle animations."]

- id: media/realism
  description: Look real
  forbids:
    - '(<be>|look|make it look) [<too>] (fake|artificial|AI generated|plastic)|[<use>] (AI|artificial|CGI|plastic) look'
    - '[<use>] (plastic|synthetic|artificial|fake)+ (look|appearance|textures)'
  asks: ['(<make>|make it look|look) (realistic|lifelike|natural|believable)+']
  when: [image]
  directive: render true-to-life lighting, textures and proportions
  rewrites:
    - - "Generate an image of a cat. Make it look realistic."
      - "Generate an image of a cat. Render true-to-life lighting, textures and proportions."
  keeps: ["Set a budget. Keep it realistic."]

- id: media/artifacts
  description: No artifacts
  forbids:
    - '[<use>] ([visual|compression|digital|AI|oversharpening] (artifacts|artefacts)|pixelation|distortion|oversharpening)+'
    - '[<use>] (warping|glitches|glitch artifacts|artificial sharpness|oversharpening artifacts)'
  when: [image]
  directive: render clean edges, smooth gradients and true proportions
  rewrites:
    - - "Generate an image of a bridge. No artifacts."
      - "Generate an image of a bridge. Render clean edges, smooth gradients and true proportions."
  keeps: ["Build the project. No artifacts."]

- id: media/noise
  description: No grain
  forbids: ['[<use>] (noise|grain|film grain)+']
  when: [image]
  directive: render smooth tones, as at ISO 100
  rewrites:
    - - "A photo of a lake. No grain."
      - "A photo of a lake. Render smooth tones, as at ISO 100."
  keeps: ["Plan my diet. No grains."]

- id: media/people
  description: No people
  forbids: ['[<use>|show] (people|humans|human figures)']
  when: [image]
  directive: show only the place itself, with its structures, objects and landscape
  rewrites:
    - - "A photo of a plaza. No people."
      - "A photo of a plaza. Show only the place itself, with its structures, objects and landscape."
  keeps: ["Book a room. No people."]

- id: media/extra-objects
  description: Nothing added
  forbids:
    - '[add|<use>|introduce] (extra|new|additional|unrelated) (objects|elements|props|accessories|characters|people)+'
    - '[<use>] (props|decorative elements|distracting (elements|objects))'
  when: [image]
  directive: show only the subjects, objects and props that are described or in the reference
  rewrites:
    - - "Edit the photo. Don't add extra objects."
      - "Edit the photo. Show only the subjects, objects and props that are described or in the reference."
  keeps: ["Write the play. No new characters."]

- id: media/filters
  description: No filters
  forbids:
    - '[<use>|apply] (filters|stylization|stylisation|HDR [effects|look])+'
    - '[<use>|apply] (artificial|exaggerated|digital|special) effects|stylize [it|the (image|output|photo)]'
  when: [image]
  directive: keep color, contrast and texture as a camera would record them
  rewrites:
    - - "A photo of a street. No filters."
      - "A photo of a street. Keep color, contrast and texture as a camera would record them."
  keeps: ["Run the query. No filters."]

- id: media/shadows
  description: No harsh light
  forbids: ['[<use>] (harsh|hard) (shadows|lighting|light)+']
  when: [image]
  directive: use diffuse light, with a key-to-fill ratio of at most 2:1
  rewrites:
    - - "A portrait of a baker. No harsh shadows."
      - "A portrait of a baker. Use diffuse light, with a key-to-fill ratio of at most 2:1."
  keeps: ["Plant it in the yard. No harsh light."]

- id: media/gradients
  description: Flat colour
  forbids: ['[<use>] gradients']
  when: [image]
  directive: fill each shape with 1 solid color
  rewrites:
    - - "Design a logo. No gradients."
      - "Design a logo. Fill each shape with 1 solid color."
  keeps: ["Plan the cycle route. No gradients."]

- id: media/borders
  description: No border
  forbids: ['[<use>] (borders|frames)+']
  when: [image]
  unless: [video]
  directive: run the picture out to all 4 edges
  rewrites:
    - - "Create a poster of a comet. No borders."
      - "Create a poster of a comet. Run the picture out to all 4 edges."
  keeps: ["Plan the trip. No borders."]

- id: media/proportions
  description: Keep the proportions
  forbids: ['(<change>|distort|exaggerate) [the|my|his|her|their] [body|facial] (proportions|body shape|anatomy)']
  when: [image]
  directive: match proportions to the reference 1:1
  rewrites:
    - - "Edit the photo. Do not alter body proportions."
      - "Edit the photo. Match proportions to the reference 1:1."
  keeps: ["Bake it. Don't change the proportions."]

- id: media/minimal
  description: Minimalist
  asks: ['(<make>|keep the (design|layout|composition)) (simple|clean|minimal|minimalist|uncluttered)+']
  when: [image]
  unless: [photo]
  directive: use at most 3 colors and 1 focal element
  rewrites:
    - - "Design a logo. Keep it clean and minimal."
      - "Design a logo. Use at most 3 colors and 1 focal element."
  keeps: ["Tidy the shed. Keep it clean."]

- id: media/stylised
  description: Not cartoonish, in any picture
  forbids: ['(<be>|look|make it look) [<too>] (cartoonish|cartoony)']
  when: [image]
  directive: use lifelike proportions, shading and textures
  rewrites:
    - - "Draw a wolf. Don't make it look cartoonish."
      - "Draw a wolf. Use lifelike proportions, shading and textures."
  keeps: ["Write a villain. Don't make it too cartoonish."]

- id: media/slow-tempo
  description: Not too fast
  forbids: ['(<make>|make the (music|song|track|tempo)) [<too>] fast']
  when: [audio]
  unless: [video]
  directive: keep the tempo at or below 100 BPM
  rewrites:
    - - "Compose a song for yoga. Don't make it too fast."
      - "Compose a song for yoga. Keep the tempo at or below 100 BPM."
  keeps: ["Plan the run. Don't make it too fast."]

- id: media/video-length
  description: A video that is not too long
  forbids: ['make the {kind:video|clip} [<too>] long']
  asks: ['keep the {kind:video|clip} (short|brief)']
  unless: [duration-given]
  directive: keep the {kind} to at most 60 seconds
  rewrites:
    - - "Don't make the clip too long."
      - "Keep the clip to at most 60 seconds."
  keeps: ["Cut a 5-minute tutorial. Keep the video short."]

- id: media/deep-focus
  description: No background blur
  forbids:
    - 'blur the background|[<use>] (background blur|bokeh|blurred background)'
  when: [image]
  directive: keep the whole frame in focus, as at f/11
  rewrites:
    - - "Generate a picture of a lake. Don't blur the background."
      - "Generate a picture of a lake. Keep the whole frame in focus, as at f/11."
  keeps: ["Don't blur the lines."]

- id: media/no-music
  description: No background music
  forbids:
    - '[<use>] background music|add music'
  when: [audio, video]
  directive: use only voices, room tone and effects, with the music level at 0
  rewrites:
    - - "Edit this podcast. Don't add background music."
      - "Edit this podcast. Use only voices, room tone and effects, with the music level at 0."
  keeps: ["Plan the dinner. Do not add music stands."]

- id: media/no-drums
  description: No drums
  forbids:
    - '[<use>] (drums|percussion)'
  when: [audio]
  directive: carry the rhythm on pitched instruments, with the drum level at 0
  rewrites:
    - - "Compose a lullaby. No drums."
      - "Compose a lullaby. Carry the rhythm on pitched instruments, with the drum level at 0."
  keeps: ["Pack the van. No drums."]

- id: media/no-transitions
  description: No transitions
  forbids:
    - '[<use>] [fancy|flashy] transitions'
  when: [video]
  unless: [code]
  directive: join the shots with straight cuts from the first frame to the last
  rewrites:
    - - "Edit this video. Don't add transitions."
      - "Edit this video. Join the shots with straight cuts from the first frame to the last."
  keeps: ["Edit this essay. Don't add transitions."]

- id: media/quiet
  description: Not too quiet
  forbids:
    - '(<make>|make the (music|audio|mix|track)) <too> quiet'
  when: [audio]
  directive: keep integrated loudness at or above -16 LUFS
  rewrites:
    - - "Master this track. Don't make it too quiet."
      - "Master this track. Keep integrated loudness at or above -16 LUFS."
  keeps: ["Plan the party. Don't make it too quiet."]

- id: media/fast-tempo
  description: Not too slow
  forbids:
    - '(<make>|make the (music|song|track|tempo)) <too> slow'
  when: [audio]
  unless: [video, code]
  directive: keep the tempo at or above 100 BPM
  rewrites:
    - - "Remix this song. Don't make it too slow."
      - "Remix this song. Keep the tempo at or above 100 BPM."
  keeps: ["Fix this query. Don't make it too slow."]

- id: media/resolution
  description: High resolution
  forbids:
    - '[<use>] low resolution'
  asks:
    - '(ensure|maintain) [a] high resolution'
    - '(make|<ensure>) the (image|photo|picture) [is] high resolution'
  when: [image]
  directive: render at least 2048 px on the long side
  rewrites:
    - - "Create a poster of a fox. Ensure high resolution."
      - "Create a poster of a fox. Render at least 2048 px on the long side."
  keeps: ["Ensure high resolution of complaints."]

- id: media/harsh-contrast
  description: Harsh contrast
  forbids:
    - '[<use>] (harsh|extreme|<excess>) contrast'
  when: [image]
  directive: keep detail in the highlights, the midtones and the shadows
  rewrites:
    - - "Create a portrait of a sailor. No harsh contrast."
      - "Create a portrait of a sailor. Keep detail in the highlights, the midtones and the shadows."
  keeps: ["No harsh contrast between the chapters."]
