- id: media/bright
  description: Not too bright
  family: media
  forbids: ['(<be>|make the (image|picture|photo|scene)) <too> bright|overexpose [it|the (image|photo)]']
  when: [image]
  directive: keep the average brightness at or below 60%
  rewrites:
    - - "Paint a kitchen at dawn. Don't make it too bright."
      - "Paint a kitchen at dawn. Keep the average brightness at or below 60%."
  keeps: ["Choose a lamp. Don't make it too bright."]

- id: media/dark
  description: Not too dark
  family: media
  forbids: ['(<be>|make the (image|picture|photo|scene)) <too> dark|underexpose [it|the (image|photo)]']
  when: [image]
  directive: keep the average brightness at or above 40%
  rewrites:
    - - "Paint a cellar. Don't make it too dark."
      - "Paint a cellar. Keep the average brightness at or above 40%."
  keeps: ["Write a fable. Don't make it too dark."]

- id: media/saturation
  description: Not too saturated
  family: media
  forbids: ['(<be>|make the (colors|colours)) <too> saturated|[use] oversaturated (colors|colours)|oversaturate [it|the (colors|colours)]']
  when: [image]
  directive: keep the saturation at or below 60%
  rewrites:
    - - "Paint a meadow. Avoid oversaturated colours."
      - "Paint a meadow. Keep the saturation at or below 60%."
  keeps: ["Plan my diet. Don't make it too saturated."]

- id: media/text
  description: No text or marks in a picture
  family: media
  forbids: ['[add|include|put|use] [any] {what:(text|lettering|watermarks|logos|captions)+} [(in|on) the (image|picture|photo)]']
  when: [image]
  unless: [many-parts]
  directive: keep the image free of {what}
  rewrites:
    - - "Draw a harbour. No text or watermarks."
      - "Draw a harbour. Keep the image free of text and watermarks."
  keeps: ["Fill in the form. Don't add text."]

- id: media/cartoon
  description: Not a cartoon
  family: media
  forbids: ['(<be>|make it look|look) [<too>] (cartoonish|cartoony|like a cartoon)|[use] [a] cartoon style']
  when: [image]
  directive: use the proportions, textures and lighting of a photograph
  rewrites:
    - - "Draw a heron. Don't make it cartoonish."
      - "Draw a heron. Use the proportions, textures and lighting of a photograph."
  keeps: ["Write the villain. Don't make it cartoonish."]

- id: media/loud
  description: Not too loud
  family: media
  forbids: ['(<be>|make the (mix|track|music)) <too> loud']
  when: [audio]
  directive: keep the loudness at or below -14 LUFS
  rewrites:
    - - "Master the podcast. Don't make it too loud."
      - "Master the podcast. Keep the loudness at or below -14 LUFS."
  keeps: ["Pick a tie. Don't make it too loud."]

- id: media/vocals
  description: No vocals
  family: media
  forbids: ['[add|include|use] [any] {what:vocals|singing|drums}']
  when: [audio]
  directive: keep the music free of {what}
  rewrites:
    - - "Make a lo-fi beat. No vocals."
      - "Make a lo-fi beat. Keep the music free of vocals."
  keeps: ["Make a lo-fi beat. Don't mute the vocals."]

- id: media/blur
  description: Not blurry
  family: media
  forbids: ['(<be>|make the (image|picture|photo)) [<too>] (blurry|out of focus)']
  when: [image]
  directive: keep the subject's edges, textures and details in sharp focus
  rewrites:
    - - "Draw a heron. Don't make it blurry."
      - "Draw a heron. Keep the subject's edges, textures and details in sharp focus."
  keeps: ["Define the roles. Don't make it blurry."]
